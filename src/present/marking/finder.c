#include "present/marking/finder.h"

#include "present/marking/answer_sheet.h"
#include "present/marking/task_headings.h"
#include "present/show.h"
#include "read/work/grammar_copy.h"
#include "read/work/leftovers.h"

static Line name_of_other(const View *v) {

    return Line_prose(v, _("Other work"));
}

static const PartKind OTHER = {.key = "other", .weight = 1, .name = name_of_other};
/* A picture that stands for no missing part is most often the task, or a drawing of what is
 * written. */
static const PartKind OTHER_PICTURE = {.key = "other", .weight = 0, .name = name_of_other};

void Finder_take(Finder *f, WorkPart *part, Indices lines) {
    FOR_EACH (const uint32_t, line, lines) {
        f->paper.at[*line].is_taken = true;
        PUSH(f->writing.arena, part->lines, *line);
    }
    part->status = PART_READ;
}

void Finder_pass_section(Finder *f, const char *heading) {
    bool is_within = false;
    FOR_RANGE (number, f->lines) {
        PaperLine *line = &f->paper.at[number];
        is_within = Text_equal(line->plain, heading) || Text_equal(line->plain, _(heading)) ||
                    (is_within && !line->is_taken && line->content != CONTENT_TRACE);
        line->content = is_within ? CONTENT_WORKING : line->content;
    }
}

/* Writes "lines 3-5, 8", after the name of the file where there are several. */
static Line name_of_lines(const Finder *f, const View *v, Indices lines) {
    Line all = {0};
    Indices_sort(&lines);
    for (uint32_t first = 0, end = 0; first < lines.count; first = end) {
        const char *file = f->paper.at[lines.at[first]].file;
        Indices numbers = {0};
        for (; end < lines.count && f->paper.at[lines.at[end]].file == file; end++) {
            uint32_t number = f->paper.at[lines.at[end]].number;
            bool goes_on =
                end > first && Paper_line_above(&f->paper, lines.at[end]) <= lines.at[end - 1];
            for (uint32_t next = goes_on ? LAST(numbers) + 1 : number; next <= number; next++)
                if (numbers.count == 0 || next > LAST(numbers))
                    PUSH(v->arena, numbers, next);
        }
        Line ranges = SAY(v, PLURAL("line {1}", "lines {1}", numbers.count),
                          Show_text(v, Text_ranges(v->arena, numbers)));
        Line_list(v, &all, "; ",
                  f->submission->files.count > 1
                      ? SAY(v, "{1}: {2}", Show_text(v, File_name(file)), ranges)
                      : ranges);
    }
    return all;
}

/* A part that has no grid was not asked for, as one of a sentence that was typed later. */
static void read_grid(Finder *f, const View *v, WorkPart part) {
    AnswerGrid *grid = AnswerSheet_find(f->sheet, v, part.kind);
    if (!grid)
        return;
    GridWork w = {v, f->writing, f->sheet, grid, v->arena};
    part.tag = grid->tag;
    part.status = AnswerGrid_is_blank(grid) ? PART_ABSENT : PART_READ;
    if (part.status == PART_READ && f->sheet->is_for_other_grammar) {
        part.status = PART_UNREAD;
        part.place = Line_prose(v, _("the form was made for another grammar"));
    }
    if (part.status == PART_READ)
        part.kind->form->read(&w, &part);
    PUSH(v->arena, f->work->parts, part);
}

static void find_part(Finder *f, const View *whole, WorkPart part) {
    View v = WorkPart_view(&part, whole);
    if (part.kind->is_asked && !part.kind->is_asked(&v))
        return;
    if (f->sheet) {
        read_grid(f, &v, part);
        return;
    }
    part.kind->find(f, &v, &part);
    if (part.kind->mark)
        PUSH(v.arena, f->work->parts, part);
}

/* The parts of the construction come first, and then those of each parse. */
static void find_task(Finder *f, const View *v, uint32_t index) {
    const Task *task = v->lesson->tasks.at[index];
    f->writing.k = MAX(task->method->k, 1);
    f->writing.numbers = f->listed_numbers;
    f->has_numbers = f->listed_numbers.count > 0;
    if (!task->method->parts)
        PUSH(v->arena, f->work->passed_over, Show_method(v, task->method));
    for (uint32_t parse = NONE; task->method->parts && parse != task->parses.count; parse++)
        for (const PartKind *const *kind = task->method->parts; *kind; kind++)
            if ((*kind)->is_of_parse == (parse != NONE))
                find_part(f, v, (WorkPart){*kind, index, parse, PART_ABSENT, .sets = NULL});
}

/* Gives, by task, the lines in which its work may stand. Those above all headings are for the tasks
 * that have none. */
static Range *find_tasks(Finder *f, const View *v) {
    uint32_t count = v->lesson->tasks.count;
    const Range *headed = TaskHeadings_find(f->writing, &f->paper, v->lesson);
    Range opening = {0, f->paper.count};
    Range *lines = NEW_ARRAY(v->arena, Range, count);
    for (uint32_t task = 0; task < count; task++) {
        opening.end =
            headed[task].end > 0 && count > 1 ? MIN(opening.end, headed[task].first) : opening.end;
        f->work->is_blank |= headed[task].end > 0 && f->submission->is_whole;
    }
    for (uint32_t task = 0; task < count; task++) {
        f->has_heading = headed[task].end > 0;
        f->is_sure = f->has_heading || count == 1;
        bool keeps_opening = count == 1 && !v->lesson->tasks.at[task]->method->asks_for_grammar;
        f->lines = lines[task] = f->has_heading && !keeps_opening ? headed[task] : opening;
        find_task(f, v, task);
    }
    return lines;
}

static bool covers(Range lines, const Leftover *block) {
    return block->lines.at[0] >= lines.first && block->lines.at[0] < lines.end;
}

/* People draw the parts that take the most room, and those weigh the most. Item sets come first. */
static uint32_t suitability(const WorkPart *part, const Leftover *block) {
    enum { BEST = 100 };
    bool is_missing = part->status != PART_READ && !part->kind->is_optional;
    if (block->content != CONTENT_PICTURE)
        return part->kind->content == block->content
                   ? 1U + is_missing + (part->status == PART_ABSENT)
                   : 0;
    if (!is_missing || part->kind->content == CONTENT_VERDICT ||
        part->kind->content == CONTENT_SETS)
        return 0;
    return part->status == PART_UNREAD ? 1 : BEST - part->kind->content;
}

static void add_unread(Arena *arena, WorkPart *part, const Leftover *block) {
    part->status = PART_UNREAD;
    FOR_EACH (const uint32_t, line, block->lines)
        PUSH(arena, part->lines, *line);
}

static bool is_all_read(const Work *work) {
    FOR_EACH (const WorkPart, part, work->parts)
        if (part->status != PART_READ && !part->kind->is_optional)
            return false;
    return true;
}

/* Gives the block to the missing part that it looks like, and else to `other`. */
static void place_leftover(Finder *f, const Range *lines, const Leftover *block, WorkPart *other) {
    WorkPart *best = NULL;
    FOR_EACH (WorkPart, part, f->work->parts)
        if (covers(lines[part->task], block) &&
            suitability(part, block) > (best ? suitability(best, block) : 0))
            best = part;
    if (best && best->status == PART_READ)
        best->is_doubtful = true;
    if (best && best->status != PART_READ) {
        add_unread(f->writing.arena, best, block);
        return;
    }
    other->kind = block->content != CONTENT_PICTURE ? &OTHER : other->kind;
    add_unread(f->writing.arena, other, block);
}

static bool has_answered(const Work *work) {
    FOR_EACH (const WorkPart, part, work->parts)
        if (part->status != PART_ABSENT)
            return true;
    return false;
}

/* A part is absent only if nothing in the answer could be it. */
static void doubt_absent_parts(Finder *f, const Range *lines, WorkPart *other) {
    bool is_placed = false;
    FOR_EACH (WorkPart, part, f->work->parts) {
        if (part->status != PART_ABSENT || part->kind->is_optional)
            continue;
        FOR_EACH (const uint32_t, line, other->lines)
            if (*line >= lines[part->task].first && *line < lines[part->task].end)
                PUSH(f->writing.arena, part->lines, *line);
        part->place = other->place;
        part->status = part->lines.count + part->place.count > 0 ? PART_UNREAD : PART_ABSENT;
        is_placed =
            is_placed || (part->status == PART_UNREAD && part->lines.count == other->lines.count);
    }
    other->status = is_placed ? PART_ABSENT : other->status;
}

static Line name_of_files(const View *v, const Diagnostics *unread) {
    Line files = {0};
    FOR_EACH (const Diagnostic, diagnostic, unread->list)
        if (diagnostic->severity == SEVERITY_ERROR)
            Line_list(
                v, &files, "; ",
                Show_text(v, Text_format(v->arena, "%s: %s", File_name(diagnostic->place.file),
                                         diagnostic->message)));
    return files;
}

/* Where no part is found at all, even the prose may be the answer. */
static void account_for_the_rest(Finder *f, const View *v, const Range *lines, Line files) {
    Leftovers rest = Leftovers_sort(f->writing, &f->paper);
    WorkPart other = {files.count > 0 ? &OTHER : &OTHER_PICTURE, 0, NONE,
                      files.count > 0 ? PART_UNREAD : PART_ABSENT, .place = files};
    Indices pictures = {0};
    bool lacks_nothing = is_all_read(f->work);
    FOR_EACH (const Leftover, block, rest.work) {
        if (block->content == CONTENT_PICTURE && lacks_nothing)
            FOR_EACH (const uint32_t, line, block->lines)
                PUSH(v->arena, pictures, *line);
        else
            place_leftover(f, lines, block, &other);
    }
    if (pictures.count > 0)
        PUSH(v->arena, f->work->passed_over,
             SAY(v, _("the pictures in {1}"), name_of_lines(f, v, pictures)));
    bool is_alone = !has_answered(f->work) && (!f->work->is_blank || lacks_nothing);
    other.kind = is_alone ? &OTHER : other.kind;
    if (is_alone && other.status == PART_ABSENT && rest.prose.count > 0)
        add_unread(v->arena, &other, &(Leftover){CONTENT_OTHER, rest.prose});
    else if (rest.prose.count > 0)
        PUSH(v->arena, f->work->passed_over,
             SAY(v, _("the prose, headings and working in {1}"), name_of_lines(f, v, rest.prose)));
    if (f->submission->is_whole || f->sheet)
        doubt_absent_parts(f, lines, &other);
    if (other.status == PART_UNREAD)
        PUSH(v->arena, f->work->parts, other);
}

static Sentences sentences_of(const View *v) {
    Sentences all = {0};
    FOR_EACH (Task *const, task, v->lesson->tasks)
        FOR_EACH (const Parse *const, parse, (*task)->parses)
            PUSH(v->arena, all, (*parse)->request.sentence);
    return all;
}

/* Rows of the form that fit none of its grids are work, which a person has to look at. */
static const AnswerSheet *load_form(Finder *f, const View *v) {
    AnswerSheet *sheet = NEW(v->arena, AnswerSheet);
    *sheet = AnswerSheet_blank(v->arena, v);
    AnswerSheet_load(sheet, v, &f->paper.form);
    for (uint32_t i = 0; i < sheet->strays.count; i++)
        Paper_add_stray(v->arena, &f->paper, sheet->strays.at[i],
                        i < f->paper.form.strays.count ? CONTENT_NONE : CONTENT_OTHER);
    FOR_EACH (const FormSection, section, sheet->foreign)
        for (uint32_t i = 1; i < section->rows.count; i++)
            if (!Cells_are_blank(section->rows.at[i].cells, 1))
                Paper_add_stray(v->arena, &f->paper, section->rows.at[i], CONTENT_OTHER);

    return sheet;
}

bool Finder_read(const View *v, const Submission *submission, Work *work,
                 Diagnostics *diagnostics) {
    Finder f = {submission, diagnostics, work,
                .writing = Writing_make(v->arena, v->g, v->notation, 1, "")};
    Diagnostics unread = Diagnostics_make(v->arena);
    Diagnostics_add_all(&unread, &submission->unopened);
    bool is_read = submission->sheet != NULL;
    FOR_EACH (const AnswerFile, file, submission->files)
        is_read |= Paper_add(v->arena, &f.paper, v->g, file->name, file->bytes,
                             submission->encoding, &unread);
    if (f.paper.form.version > FORM_VERSION)
        Diagnostics_error(&unread, (Place){.file = f.paper.form_name},
                          _("Mark it with a newer lrtutor."), _("this sheet has format %u"),
                          f.paper.form.version);
    if (!is_read || f.paper.form.version > FORM_VERSION) {
        Diagnostics_add_all(diagnostics, &unread);
        return false;
    }
    f.sheet = f.paper.form.version > 0 ? load_form(&f, v) : submission->sheet;
    work->is_of_form = work->is_blank = f.sheet != NULL;
    f.traces = TraceBlocks_read(f.writing, &f.paper, sentences_of(v));
    f.sets = SetStatements_read(f.writing, &f.paper);
    f.listed_numbers = GrammarCopy_read(f.writing, &f.paper);
    account_for_the_rest(&f, v, find_tasks(&f, v), name_of_files(v, &unread));
    FOR_EACH (WorkPart, part, work->parts) {
        Line why = part->place;
        part->place = name_of_lines(&f, v, part->lines);
        if (why.count > 0)
            Line_list(v, &part->place, ": ", why);
    }
    return true;
}
