#include "present/marking/kept_marks.h"

static const char *keep_text(Pool *store, const char *text) {
    return text ? Pool_text(store, Pool_intern_text(store, text)) : NULL;
}

/* The line is known by the bytes of its spans, so they are zeroed first, padding and all. */
static Line keep_line(Pool *store, Arena *scratch, Line line) {
    Span *spans = NEW_ARRAY(scratch, Span, line.count);
    for (uint32_t i = 0; i < line.count; i++) {
        spans[i].text = keep_text(store, line.at[i].text);
        spans[i].role = line.at[i].role;
    }
    uint32_t id = Pool_intern(store, spans, line.count * sizeof *spans);
    return (Line){(Span *)store->entries.at[id].bytes, line.count, 0};
}

static Lines keep_lines(Pool *store, Arena *scratch, Lines lines) {
    Lines kept = {NEW_ARRAY(store->arena, Line, lines.count), lines.count, 0};
    for (uint32_t i = 0; i < lines.count; i++)
        kept.at[i] = keep_line(store, scratch, lines.at[i]);
    return kept;
}

static void keep_mistake(Pool *store, Arena *scratch, Mistake *mistake) {
    Line *const lines[] = {&mistake->row, &mistake->column,   &mistake->found, &mistake->expected,
                           &mistake->why, &mistake->sentence, &mistake->cause};
    for (uint32_t i = 0; i < COUNT_OF(lines); i++)
        *lines[i] = keep_line(store, scratch, *lines[i]);
    mistake->kind = keep_text(store, mistake->kind);
    mistake->where = (Whereabouts){.step = mistake->where.step};
}

Marks KeptMarks_copy(Pool *store, const Marks *marks) {
    Arena *arena = store->arena;
    Arena *scratch = Arena_new(arena);
    Marks kept = *marks;
    kept.parts.at = Arena_copy(arena, marks->parts.at, marks->parts.count * sizeof(MarkedPart));
    kept.parts.capacity = 0;
    FOR_EACH (MarkedPart, part, kept.parts) {
        part->name = keep_line(store, scratch, part->name);
        part->unread = keep_line(store, scratch, part->unread);
        part->tag = NULL;
        part->astray = (Indices){0};
        part->sources = (Sources){0};
    }
    kept.mistakes.at =
        Arena_copy(arena, marks->mistakes.at, marks->mistakes.count * sizeof(Mistake));
    kept.mistakes.capacity = 0;
    FOR_EACH (Mistake, mistake, kept.mistakes)
        keep_mistake(store, scratch, mistake);
    kept.assumed = keep_lines(store, scratch, marks->assumed);
    kept.passed_over = keep_lines(store, scratch, marks->passed_over);
    kept.error = keep_text(store, marks->error);
    Arena_free(scratch);
    return kept;
}
