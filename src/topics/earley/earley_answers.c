#include "topics/earley/earley_answers.h"

#include <strings.h>

#include "model/derive/earley_parse.h"
#include "present/show.h"
#include "topics/earley/earley_sets.h"
#include "topics/marking/findings.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"
#include "tutor/practice/diagnosis.h"

static const Chart *chart_of(const Task *task, const Question *q) {
    return EarleyParse_chart(task->parses.at[q->parse]);
}

/* The items that begin a set: that of the start, or those that scan brings. */
static EarleyItemId end_of_first_items(const Parse *parse, uint32_t set) {
    Range items = Chart_set(EarleyParse_chart(parse), set);
    EarleyItemId id = items.first + 1;
    while (id < items.end && EarleySets_step(parse, id).kind == &STEP_SCAN)
        id++;
    return id;
}

static Parts parts_of(Arena *arena, const Chart *chart, Range items) {
    Parts parts = {0};
    FOR_RANGE (id, items)
        PUSH(arena, parts, EarleySets_part(chart, id));
    return parts;
}

static void read_items(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    while (Typing_goes_on(t)) {
        Part item;
        if (EarleySets_read(&t->s, &item))
            Typing_add(t, item);
        else
            Typing_stumble(t, _("an item with its origin"));
        Typing_take_separator(t, ",;");
    }
}

static const char *example(const View *v) {
    (void)v;
    return _("write each item with its origin: [X -> x . Y, 0] [Y -> . z, 1]");
}

static Line scan_question(const View *v, const Question *q) {
    return SAY(v, _("*Which items does scanning {1} put into {2}?*"),
               Show_symbol(v, chart_of(v->task, q)->input.at[q->subject - 1]),
               EarleySets_name(v, q->subject));
}

static Parts scan_answer(Arena *arena, const Task *task, const Question *q) {
    const Chart *chart = chart_of(task, q);
    return parts_of(arena, chart,
                    (Range){Chart_set(chart, q->subject).first,
                            end_of_first_items(task->parses.at[q->parse], q->subject)});
}

static Line scan_rule(const View *v) {
    return Line_prose(v, _("Take each item that has the terminal after its dot, and move the dot "
                           "over it. The origin stays."));
}

static Line scan_where(const View *v, const Question *q) {
    return SAY(v, _("Look at the items of {1}."), EarleySets_name(v, q->subject - 1));
}

static const Misconception ORIGIN_RESET = {
    N_("Only a predicted item has this set for its origin. When a dot moves, the origin stays.")};

static void diagnose(Diagnosis *d) {
    Parts reset = Diagnosis_copy_right(d);
    FOR_EACH (Part, part, reset)
        part->number = d->question->subject;
    Diagnosis_try(d, &ORIGIN_RESET, reset);
}

#define ITEM_SLOTS                                                                                 \
    .subject = SUBJECT_MOVE, .shape = SHAPE_OWN, .example = example, .read = read_items,           \
    .show = EarleySets_show, .diagnose = diagnose

static const Skill SCAN_SKILL = {ITEM_SLOTS,
                                 .key = "scan",
                                 .name = N_("scanning"),
                                 .question = scan_question,
                                 .answer = scan_answer,
                                 .rule = scan_rule,
                                 .where = scan_where};

static Line rest_question(const View *v, const Question *q) {
    return SAY(v, _("*Which items do predict and complete add to {1}?*"),
               EarleySets_name(v, q->subject));
}

static Parts rest_answer(Arena *arena, const Task *task, const Question *q) {
    const Chart *chart = chart_of(task, q);
    return parts_of(arena, chart,
                    (Range){end_of_first_items(task->parses.at[q->parse], q->subject),
                            Chart_set(chart, q->subject).end});
}

static Line rest_rule(const View *v) {
    return Line_prose(
        v, _("A dot before a nonterminal predicts its productions. A dot at the end moves the dot "
             "of each item that waits in the set of its origin. Do both for the new items too."));
}

static Line rest_where(const View *v, const Question *q) {
    return SAY(
        v, _("Begin with {1}."),
        EarleySets_show(v, EarleySets_part(chart_of(v->task, q),
                                           Chart_set(chart_of(v->task, q), q->subject).first)));
}

/* It is no mistake to repeat the items that the set begins with. */
static Parts without_first_items(Arena *arena, const Task *task, const Question *q, Parts given,
                                 Parts right) {
    (void)right;
    Parts first = scan_answer(arena, task, q);
    Parts_sort(&first);
    return Parts_filter(arena, given, first, false);
}

static const Skill REST_SKILL = {ITEM_SLOTS,
                                 .key = "earley-set",
                                 .name = N_("predicting and completing"),
                                 .question = rest_question,
                                 .answer = rest_answer,
                                 .rule = rest_rule,
                                 .where = rest_where,
                                 .normalize = without_first_items};

void EarleyAnswers_ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    const Chart *chart = EarleyParse_chart(parse);
    TaskStep before = quiz->at.steps.first + chart->first_step - 1;
    for (uint32_t set = 0; set < Chart_set_count(chart); set++) {
        Range items = Chart_set(chart, set);
        EarleyItemId rest = end_of_first_items(parse, set);
        if (set > 0)
            Quiz_ask(quiz, &SCAN_SKILL, set, before + items.first, before + rest);
        if (rest < items.end)
            Quiz_ask(quiz, &REST_SKILL, set, before + rest, before + items.end);
    }
}

/* Reads a name such as "S0", "S(0)", "Chart[0]", "Set 0" or "0:" at the front of a line. */
static bool read_set_name(Writing *s, uint32_t *set) {
    static const char *const WORDS[] = {"chart", "state", "set", "column", "S",
                                        "E",     "I",     "D",   "Q",      NULL};
    Writing next = *s;
    next.at = Text_skip_spaces(next.at);
    const char *const *word = WORDS;
    while (*word && strncasecmp(next.at, *word, strlen(*word)) != 0)
        word++;
    next.at += *word ? strlen(*word) : 0;
    next.at += strspn(next.at, " _([");
    if (!Writing_number(&next, set))
        return false;
    next.at += strspn(next.at, ")]");
    Writing arrow = next;
    if (Writing_take_arrow(&arrow) || (!Writing_take(&next, ":") && !*word))
        return false;
    *s = next;
    return true;
}

static bool begins_again(Writing s, const WrittenFindings *written) {
    Part item;
    return EarleySets_read(&s, &item) && item.id == written->findings.at[0].part.id;
}

/* Reads the sets from `*line` on, until they begin again with set 0. */
static WrittenFindings read_sets(const Finder *f, uint32_t *line) {
    WrittenFindings written = {0};
    uint32_t set = NONE;
    for (; *line < f->lines.end; ++*line) {
        Writing s =
            Writing_at(f->writing, f->paper.at[*line].is_taken ? "" : f->paper.at[*line].plain);
        uint32_t named = NONE;
        read_set_name(&s, &named);
        /* Only numbers and signs may stand before the first item: a line with words is prose. */
        s.at += strspn(s.at, " 0123456789.)={");
        if (named == 0 && written.findings.count > 0 && (set > 0 || begins_again(s, &written)))
            break;
        set = named != NONE ? named : set;
        for (Finding finding = {.place = set}; set != NONE && EarleySets_read(&s, &finding.part);
             s.at += strspn(s.at, " ,;")) {
            PUSH(s.arena, written.findings, finding);
            WrittenFindings_answer(s.arena, &written, set, *line);
        }
    }
    return written;
}

/* The start item and its completion are left out by those who do not augment the grammar. */
static Findings right_findings(const View *v, bool with_zero) {
    const Chart *chart = EarleyParse_chart(v->parse);
    Findings findings = {0};
    for (EarleyItemId id = 0; id < chart->items.count; id++)
        if (with_zero || Core_production(v->g, chart->items.at[id].core) != 0)
            PUSH(v->arena, findings,
                 {Chart_set_of(chart, id), EarleySets_part(chart, id),
                  Fact_of(&EARLEY_FACT, id, v->at.parse)});
    return findings;
}

static bool has_zero(const View *v, Findings findings) {
    FOR_EACH (const Finding, finding, findings)
        if (Core_production(v->g, finding->part.id) == 0)
            return true;
    return findings.count == 0;
}

static void find_sets(Finder *f, const View *v, WorkPart *part) {
    Findings right = right_findings(v, true);
    WrittenFindings best = {0};
    for (uint32_t line = f->lines.first; line < f->lines.end;)
        WrittenFindings_prefer(v->arena, &best, read_sets(f, &line), right);
    WrittenFindings_take(f, part, best);
    if (!has_zero(v, best.findings))
        Work_assume(v, &f->work->assumed,
                    Line_prose(v, _("the sets have no items of production 0")));
}

static Credit mark_sets(Marking *m, const View *v, const WorkPart *part) {
    static const FindingKind KIND = {EarleySets_name, EarleySets_show};
    return Findings_mark(m, v, &KIND, right_findings(v, has_zero(v, part->findings.findings)),
                         part);
}

enum { SET_COLUMN, ITEM_COLUMN, ORIGIN_COLUMN };

static const char *help(const View *v) {
    (void)v;
    return _("Give each item a row: the number of its set, X -> x . Y, and its origin.");
}

static void blank(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Set")));
    GridWork_add_column(w, Line_prose(w->v, _("Item")));
    GridWork_add_column(w, Line_prose(w->v, _("Origin")));
    w->grid->row_kind = ROWS_FREE;
}

static void solve(GridWork *w) {
    const View *v = w->v;
    Findings right = right_findings(v, true);
    FOR_EACH (const Finding, item, right)
        GRID_ADD(w, Show_number(v, item->place), Show_core(v, item->part.id),
                 Show_number(v, item->part.number));
}

static void read_grid(GridWork *w, WorkPart *part) {
    part->findings = (WrittenFindings){0};
    for (uint32_t row = 0; row < w->grid->rows.count; row++) {
        Finding item = {0};
        Writing name = Writing_at(w->s, GridWork_row_name(w, row));
        Writing s = GridWork_cell(w, (Spot){row, ITEM_COLUMN});
        s.at = Text_format(s.arena, "%s, %s", s.at,
                           AnswerGrid_cell(w->grid, (Spot){row, ORIGIN_COLUMN}));
        name.at += *name.at == 'S';
        if (Cells_are_blank(w->grid->rows.at[row], ITEM_COLUMN))
            continue;
        if (!Writing_number(&name, &item.place) || !EarleySets_read(&s, &item.part)) {
            GridWork_garbled(w, part, (Spot){row, ITEM_COLUMN});
            continue;
        }
        if (Indices_find(&part->findings.places, item.place) == NONE)
            GridWork_note(w, part, item.place, NONE, (Spot){row, SET_COLUMN});
        WrittenFindings_answer(s.arena, &part->findings, item.place, row);
        PUSH(s.arena, part->findings.findings, item);
        for (uint32_t column = ITEM_COLUMN; column <= ORIGIN_COLUMN; column++)
            GridWork_note(w, part, item.place, Finding_detail(&item), (Spot){row, column});
    }
}

static void prepare(GridWork *w) {
    if (w->grid->rows.count == 0)
        ItemForm_add_state(w, 0, 0);
}

/* An empty item at the end begins the next set. */
static uint32_t complete(GridWork *w, Spot at) {
    if (at.column == ITEM_COLUMN && *AnswerGrid_cell(w->grid, at))
        return ItemForm_spell_out(w, at.row);
    if (at.column != ITEM_COLUMN || at.row + 1 < w->grid->rows.count)
        return at.row;
    ItemForm_add_state(w, at.row, 0);
    return at.row - 1;
}

static const PartForm FORM = {help,
                              blank,
                              solve,
                              read_grid,
                              .prepare = prepare,
                              .complete = complete,
                              .choices = ItemForm_choices,
                              .move_dot = ItemForm_move_dot};

static const PartKind SETS_PART = {.form = &FORM,
                                   .key = "items",
                                   .weight = WEIGHT_OF_ITEMS,
                                   .content = CONTENT_ITEMS,
                                   .is_of_parse = true,
                                   .name = UsualParts_parse_title,
                                   .find = find_sets,
                                   .mark = mark_sets};

const PartKind *const EARLEY_PARTS[] = {&SETS_PART, &DERIVATION_PART, NULL};
