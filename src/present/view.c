#include "present/view.h"

enum { MEMBERS_ON_SCREEN = 12 };

View View_make(Arena *arena, const Lesson *lesson, Charset charset) {
    View v = {.arena = arena,
              .lesson = lesson,
              .charset = charset,
              .width = NONE,
              .height = NONE,
              .most = NONE};
    if (lesson) {
        v.g = lesson->g;
        v.notation = &lesson->notation;
        v.short_names = Grammar_has_short_names(lesson->g);
    }
    return v;
}

View View_on_screen(View v, uint32_t width, uint32_t height) {
    v.width = width;
    v.height = height;
    v.most = MEMBERS_ON_SCREEN;
    return v;
}

View View_in(View v, Arena *arena) {
    v.arena = arena;
    return v;
}

static void add_premises(View *v, Fact fact) {
    Facts premises = fact.kind == FACT_MOVE
                         ? Why_move_premises(v->arena, v->task->parses.at[fact.member], fact)
                         : Why_premises(v->arena, v->c, fact);
    FOR_EACH (const Fact, premise, premises)
        if (!Facts_have(&v->premises, *premise))
            PUSH(v->arena, v->premises, *premise);
}

static void find_premises(View *v) {
    if (v->parse) {
        MoveKind kind = v->parse->moves.at[v->at.move].kind;
        if (kind != MOVE_START && kind != MOVE_MATCH && kind < MOVE_DERIVATION)
            add_premises(v, Fact_of(FACT_MOVE, v->at.move, v->at.parse));
        return;
    }
    Facts added = Why_added(v->arena, v->c, v->at.step);
    FOR_EACH (const Fact, fact, added)
        add_premises(v, *fact);
}

View View_at(View v, const Task *task, TaskStep step) {
    v.task = task;
    v.c = task->c;
    v.at = Task_moment(task, step);
    v.parse = v.at.parse == NONE ? NULL : task->parses.at[v.at.parse];
    v.premises = (Facts){0};
    v.cursor = (Fact){0};
    if (View_is_screen(&v) && !v.asked)
        find_premises(&v);
    return v;
}

View View_of(View v, const Construction *c) {
    v.c = c;
    v.at = (Moment){.phase = PHASE_PARSE, .step = History_count(&c->history) - 1, .parse = NONE};
    v.parse = NULL;
    v.premises = (Facts){0};
    return v;
}

TaskStep View_birth(const View *v, Fact fact) {
    return fact.kind == FACT_MOVE ? Task_step_of_move(v->task, fact.member, fact.id)
                                  : Why_born(v->c, fact);
}

void View_set_cursor(View *v, Fact fact) {
    v->cursor = fact;
    v->premises = (Facts){0};
    add_premises(v, fact);
}

Mark View_mark(const View *v, Fact fact, bool is_new) {
    if (!View_is_screen(v))
        return MARK_NONE;
    if (v->cursor.kind != FACT_NONE ? Fact_equal(v->cursor, fact) : is_new)
        return MARK_NEW;
    return Facts_have(&v->premises, fact) ? MARK_PREMISE : MARK_NONE;
}
