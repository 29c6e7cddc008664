#include "topics/cyk/cyk_answers.h"

#include <ctype.h>

#include "model/cyk/cyk_parse.h"
#include "present/show.h"
#include "topics/cyk/triangle_sheet.h"
#include "topics/marking/findings.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"

static Writing writing_for(Writing s, const Construction *c) {
    return Writing_make(s.arena, Cyk_of(c)->normal, s.notation, 1, s.at);
}

/* Reads nonterminals, perhaps in braces, as far as they go. */
static Parts read_symbols(Writing *s) {
    Parts parts = {0};
    Writing_take(s, "{");
    for (Writing next = *s;; *s = next) {
        Part part = {.id = Writing_symbol(&next)};
        if (!Grammar_is_nonterminal(s->g, part.id))
            break;
        PUSH(s->arena, parts, part);
        Writing_take(&next, ",");
    }
    Writing_take(s, "}");
    return parts;
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)q;
    t->s = writing_for(t->s, task->c);
    t->typed.parts = read_symbols(&t->s);
    if (Typing_goes_on(t))
        Typing_stumble(t, _("a nonterminal"));
}

static Line show(const View *v, Part part) {
    View normal = TriangleSheet_view(v);
    return Show_symbol(&normal, part.id);
}

static Stretch stretch_of(const Task *task, const Question *q) {
    return Triangle_stretch(CykParse_triangle(task->parses.at[q->parse]), q->subject);
}

static Line question(const View *v, const Question *q) {
    Stretch stretch = stretch_of(v->task, q);
    Symbols words = {v->task->parses.at[q->parse]->request.sentence.at + stretch.from,
                     stretch.length, 0};
    return SAY(v, _("*Which nonterminals go into {1},* the cell for {2}?"),
               TriangleSheet_cell_name(v, stretch), Line_head(v, Show_sentence(v, words), 30));
}

static const char *example(const View *v) {
    (void)v;
    return _("write the nonterminals, or none");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    const Triangle *t = CykParse_triangle(task->parses.at[q->parse]);
    Parts parts = {0};
    FOR_RANGE (entry, Triangle_entries(t, q->subject))
        PUSH(arena, parts, {.id = Triangle_symbol(t, entry)});
    return parts;
}

static Line rule(const View *v) {
    return Line_prose(
        v, _("Try each way to split the stretch in two, and look for a right side with one "
             "nonterminal from each part. For a single terminal, look for that terminal."));
}

static Line where(const View *v, const Question *q) {
    enum { MOST_SPLITS = 5 };
    Stretch s = stretch_of(v->task, q);
    Line pairs = {0};
    for (uint32_t split = 1; split < MIN(s.length, MOST_SPLITS + 1); split++)
        Line_list(v, &pairs, "; ",
                  CAT(v, TriangleSheet_cell_name(v, (Stretch){s.from, split}), Show_text(v, " "),
                      TriangleSheet_cell_name(v, (Stretch){s.from + split, s.length - split})));
    if (s.length > MOST_SPLITS + 1)
        Line_put(v, &pairs, ROLE_SIGN, "; …");
    return s.length == 1 ? Line_prose(v, _("Look at the productions with a terminal on the right."))
                         : SAY(v, _("Look at these pairs of cells: {1}."), pairs);
}

static const Skill CELL_SKILL = {.key = "cyk-cell",
                                 .name = N_("cells of the triangle"),
                                 .subject = SUBJECT_MOVE,
                                 .question = question,
                                 .shape = SHAPE_OWN,
                                 .example = example,
                                 .answer = answer,
                                 .rule = rule,
                                 .where = where,
                                 .read = read,
                                 .show = show};

void CykAnswers_ask(Quiz *quiz) {
    const Triangle *t = CykParse_triangle(quiz->task->parses.at[quiz->at.parse]);
    TaskStep before = quiz->at.steps.first;
    for (uint32_t length = 1; length <= t->input.count; length++) {
        bool has_asked_empty = false;
        for (uint32_t from = 0; from + length <= t->input.count; from++) {
            uint32_t cell = Triangle_cell(t, (Stretch){from, length});
            uint32_t count = Triangle_entries(t, cell).end - Triangle_entries(t, cell).first;
            Quiz_ask(quiz, &CELL_SKILL, cell, before, before + MAX(count, 1));
            Quiz_spare(quiz, count == 0 && has_asked_empty, NONE);
            has_asked_empty |= count == 0;
            before += MAX(count, 1);
        }
    }
}

typedef VEC(Parts) TriangleRow;

/* The cells of some lines that follow each other. */
typedef struct {
    VEC(TriangleRow) rows;
    Indices lines;
} WrittenTriangle;

/* Gives false if the line is no row of a triangle. A number or a terminal may label it. */
static bool read_row(Writing s, const PaperLine *line, TriangleRow *row) {
    static const char *const EMPTY[] = {"-", "∅", "Ø", "{}", "{ }", "/", "_", ".", "--", NULL};
    bool is_filled = false;
    const char *text = line->cells.count == 1 ? line->cells.at[0].text : "";
    GridRow cells = strchr(text, ' ') ? Grid_split(s.arena, text, GRID_SPACES) : line->cells;
    FOR_EACH (const GridCell, cell, cells) {
        s.at = cell->text;
        bool is_empty = Text_among(s.at, EMPTY) || !*s.at;
        Parts parts = is_empty ? (Parts){0} : read_symbols(&s);
        bool is_label = !is_empty && !Writing_at_end(&s);
        uint32_t number = 0;
        if (is_label && (is_filled || !Text_to_number(cell->text, &number)))
            return false;
        if (is_label)
            row->count = 0;
        else if (*cell->text || !line->is_aligned)
            PUSH(s.arena, *row, parts);
        is_filled |= !is_label && *cell->text;
    }
    return is_filled || (cells.count > 1 && !line->is_aligned && row->count < cells.count);
}

static WrittenTriangle next_triangle(const Finder *f, Writing s, uint32_t *line) {
    WrittenTriangle written = {0};
    for (; *line < f->lines.end; ++*line) {
        const PaperLine *at = &f->paper.at[*line];
        TriangleRow row = {0};
        if (!at->is_taken && read_row(s, at, &row)) {
            PUSH(s.arena, written.lines, *line);
            PUSH(s.arena, written.rows, row);
        } else if (*at->plain && written.rows.count > 0) {
            break;
        }
    }
    return written;
}

/* How the rows of a triangle may lie on the page. */
typedef enum { BY_LENGTH, BY_LENGTH_FROM_BELOW, BY_START, BY_START_AND_END, LAYOUT_COUNT } Layout;

static Stretch stretch_at(Layout layout, uint32_t rows, uint32_t row, uint32_t column) {
    if (layout == BY_START || layout == BY_START_AND_END)
        return (Stretch){row, column + 1 - (layout == BY_START_AND_END ? MIN(row, column + 1) : 0)};
    return (Stretch){column, layout == BY_LENGTH ? row + 1 : rows - row};
}

static WrittenFindings lay_out(Arena *arena, const Triangle *t, const WrittenTriangle *written,
                               Layout layout) {
    WrittenFindings result = {0};
    for (uint32_t row = 0; row < written->rows.count; row++) {
        for (uint32_t column = 0; column < written->rows.at[row].count; column++) {
            Stretch s = stretch_at(layout, written->rows.count, row, column);
            if (s.length == 0 || s.from + s.length > t->input.count)
                continue;
            WrittenFindings_answer(arena, &result, Triangle_cell(t, s), 0);
            FOR_EACH (const Part, part, written->rows.at[row].at[column])
                PUSH(arena, result.findings, {.place = Triangle_cell(t, s), .part = *part});
        }
    }
    result.lines = written->lines;
    return result;
}

/* Reads lines such as "X[1,2] = {A, B}", where the numbers are the first and the last terminal. */
static WrittenFindings read_named_cells(const Finder *f, Writing s, const Triangle *t) {
    WrittenFindings written = {0};
    FOR_RANGE (line, f->lines) {
        const char *text = f->paper.at[line].plain;
        uint32_t ends[2] = {0, 0};
        s.at = text + (isalpha((unsigned char)*text) ? 1 + strspn(text + 1, "_[({") : 0);
        if (s.at == text || f->paper.at[line].is_taken || !Writing_number(&s, &ends[0]) ||
            !Writing_take(&s, ",") || !Writing_number(&s, &ends[1]))
            continue;
        s.at += strspn(s.at, "])}");
        if (!Writing_take(&s, "=") || ends[0] == 0 || ends[0] > ends[1] || ends[1] > t->input.count)
            continue;
        uint32_t cell = Triangle_cell(t, (Stretch){ends[0] - 1, ends[1] - ends[0] + 1});
        Parts parts = read_symbols(&s);
        WrittenFindings_answer(s.arena, &written, cell, line);
        FOR_EACH (const Part, part, parts)
            PUSH(s.arena, written.findings, {.place = cell, .part = *part});
    }
    return written;
}

static Line place(const View *v, uint32_t cell) {
    return TriangleSheet_cell_name(v, Triangle_stretch(CykParse_triangle(v->parse), cell));
}

static Findings right_entries(const View *v) {
    const Triangle *t = CykParse_triangle(v->parse);
    Findings right = {0};
    for (CykEntryId id = 0; id < t->entries.count; id++)
        PUSH(v->arena, right,
             {Triangle_cell(t, t->entries.at[id].stretch),
              {.id = Triangle_symbol(t, id)},
              Fact_of(&CYK_FACT, t->entries.at[id].born, v->at.parse)});
    return right;
}

static void find_triangle(Finder *f, const View *v, WorkPart *part) {
    const Triangle *t = CykParse_triangle(v->parse);
    Writing s = writing_for(f->writing, v->c);
    Findings right = right_entries(v);
    WrittenFindings best = read_named_cells(f, s, t);
    for (uint32_t line = f->lines.first; line < f->lines.end;) {
        WrittenTriangle written = next_triangle(f, s, &line);
        for (Layout layout = 0; layout < LAYOUT_COUNT; layout++)
            WrittenFindings_prefer(v->arena, &best, lay_out(v->arena, t, &written, layout), right);
    }
    WrittenFindings_take(f, part, best);
    /* The sentence may stand above the triangle, and a title above that. */
    for (uint32_t i = 0, head = best.lines.count > 0 ? best.lines.at[0] : NONE;
         i < 2 && head != NONE; i++) {
        head = Paper_head_above(&f->paper, head);
        Paper_recognise(&f->paper, (Indices){&head, head != NONE, 0}, CONTENT_WORKING);
    }
    if (Cyk_of(v->c)->normal != v->g)
        Work_assume(v, &f->work->assumed,
                    Line_prose(v, _("the normal form is the one that lrtutor makes")));
}

static Credit mark_triangle(Marking *m, const View *v, const WorkPart *part) {
    static const FindingKind KIND = {place, show};
    return Findings_mark(m, v, &KIND, right_entries(v), part);
}

static const char *help(const View *v) {
    (void)v;
    return _("Write the nonterminals with commas. A row is a length, and a column the place at "
             "which a stretch begins.");
}

static void blank(GridWork *w) {
    const View *v = w->v;
    Symbols sentence = v->parse->request.sentence;
    GridWork_add_column(w, Line_prose(v, _("length")));
    for (uint32_t i = 0; i < sentence.count; i++)
        GridWork_add_column(
            w, SAY(v, "{1}: {2}", Show_number(v, i + 1), Show_symbol(v, sentence.at[i])));
    for (uint32_t i = 0; i < sentence.count; i++)
        GRID_ADD(w, Show_number(v, i + 1));
}

/* A dash shows that an empty cell is meant so. */
static void solve(GridWork *w) {
    const View *v = w->v;
    const Triangle *t = CykParse_triangle(v->parse);
    for (Stretch s = {0, 1}; s.length <= t->input.count; s.length++) {
        for (s.from = 0; s.from + s.length <= t->input.count; s.from++) {
            Line members = {0};
            FOR_RANGE (id, Triangle_entries(t, Triangle_cell(t, s)))
                Line_list(v, &members, ", ", show(v, (Part){.id = Triangle_symbol(t, id)}));
            GridWork_set(w, (Spot){s.length - 1, s.from + 1},
                         members.count > 0 ? members : Show_text(v, "-"));
        }
    }
}

static void read_cell(GridWork *w, WorkPart *part, Writing s, Spot at) {
    const Triangle *t = CykParse_triangle(w->v->parse);
    Stretch stretch = {at.column - 1, at.row + 1};
    bool is_within = stretch.from + stretch.length <= t->input.count;
    s.at = Text_among(AnswerGrid_cell(w->grid, at), (const char *const[]){"-", "∅", NULL})
               ? ""
               : GridWork_cell(w, at).at;
    Parts members = is_within ? read_symbols(&s) : (Parts){0};
    if (!Writing_at_end(&s))
        GridWork_garbled(w, part, at);
    if (!is_within)
        return;
    GridWork_note(w, part, Triangle_cell(t, stretch), NONE, at);
    PUSH(s.arena, part->findings.places, Triangle_cell(t, stretch));
    FOR_EACH (const Part, member, members)
        PUSH(s.arena, part->findings.findings,
             {.place = Triangle_cell(t, stretch), .part = *member});
}

static void read_grid(GridWork *w, WorkPart *part) {
    Writing s = writing_for(w->s, w->v->c);
    part->findings = (WrittenFindings){0};
    for (Spot at = {0, 1}; at.row < w->grid->rows.count; at.row++)
        for (at.column = 1; at.column < w->grid->head.count; at.column++)
            read_cell(w, part, s, at);
}

static Lines normal_form(const View *v) {
    View normal = TriangleSheet_view(v);
    Lines lines = {0};
    for (ProductionId p = 1; p < normal.g->productions.count; p++)
        PUSH(v->arena, lines, Show_production(&normal, p));
    return lines;
}

static const PartForm FORM = {help, blank, solve, read_grid, .grammar = normal_form};

static bool has_triangle(const View *v) {
    return v->parse->request.sentence.count > 0;
}

static const PartKind TRIANGLE_PART = {.is_asked = has_triangle,
                                       .form = &FORM,
                                       .key = "table",
                                       .weight = WEIGHT_OF_TABLE,
                                       .content = CONTENT_TABLE,
                                       .is_of_parse = true,
                                       .name = UsualParts_parse_title,
                                       .find = find_triangle,
                                       .mark = mark_triangle};

const PartKind *const CYK_PARTS[] = {&TRIANGLE_PART, NULL};
