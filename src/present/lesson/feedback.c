#include "present/lesson/feedback.h"

#include "present/lesson/reason.h"
#include "present/show.h"

static Line action_of(const View *v, Part part, bool has_state) {

    if (part.verb == VERB_PREDICT)
        return Show_production(v, part.number);
    has_state = has_state && part.number != NONE;
    Line line =
        Show_verb(v, part.verb, has_state ? Show_number(v, part.number) : (Line){0}, part.number);
    if (part.verb == VERB_MATCH && part.number != NONE)
        Line_list(v, &line, " ", Show_symbol(v, part.number));
    return line;
}

static Line part_of(const View *v, Shape shape, Part part) {
    switch (shape) {
    case SHAPE_SET:
        return Show_member(v, part.string, ",");
    case SHAPE_SYMBOLS:
        return Show_symbol(v, part.id);
    case SHAPE_STATES:
        return part.id == NONE ? Line_prose(v, _("new")) : Show_state_labelled(v, part.id);
    case SHAPE_EDGES:
        return CAT(v, Show_member(v, (Terminals){1, {part.id}}, ","), Show_sign(v, " "),
                   part.number == NONE ? Line_prose(v, _("new"))
                                       : Show_state_labelled(v, part.number));
    case SHAPE_GROUPS:
        return CAT(v, Show_state_labelled(v, part.id), Show_sign(v, " ∪ "),
                   Show_state_labelled(v, part.number));
    case SHAPE_ROW:
        if (part.id == NONE || part.id == ANY_COLUMN)
            return action_of(v, part, part.id == ANY_COLUMN);
        return CAT(
            v, part.string.length > 0 ? Show_member(v, part.string, ",") : Show_symbol(v, part.id),
            Show_sign(v, " "), action_of(v, part, true));
    case SHAPE_MOVE:
        return action_of(v, part, true);
    case SHAPE_ITEMS:
        return Show_core(v, part.id);
    case SHAPE_OWN:
    case SHAPE_VERDICT:
        break;
    }
    return Line_prose(v, part.id ? _("yes") : _("no"));
}

static Line items_of(const View *v, Parts parts) {
    Line line = {0};
    for (uint32_t first = 0, end = 0; first < parts.count; first = end) {
        Line lookaheads = {0};
        for (; end < parts.count && parts.at[end].id == parts.at[first].id; end++)
            if (parts.at[end].string.length > 0)
                Line_list(v, &lookaheads, Show_lookahead_separator(v),
                          Show_member(v, parts.at[end].string, Show_lookahead_separator(v)));
        Line_list(v, &line, " ",
                  CAT(v, Show_sign(v, "["),
                      Show_with_lookaheads(v, Show_core(v, parts.at[first].id), lookaheads),
                      Show_sign(v, "]")));
    }
    return line;
}

Line Feedback_parts(const View *v, const Question *question, Parts parts) {
    Shape shape = Question_form(v->task, question).shape;
    if (shape == SHAPE_ITEMS)
        return items_of(v, parts);
    Line line = {0};
    FOR_EACH (const Part, part, parts)
        Line_list(v, &line, ", ",
                  shape == SHAPE_OWN ? question->skill->show(v, *part) : part_of(v, shape, *part));
    if (shape == SHAPE_OWN && parts.count == 0)
        return Line_prose(v, _("none"));
    return shape == SHAPE_SET ? CAT(v, Show_sign(v, "{"), line, Show_sign(v, "}")) : line;
}

static void add_parts(const View *v, Line *line, const Question *question, const char *format,
                      Parts parts) {
    if (parts.count > 0)
        Line_list(v, line, " ",
                  SAY(v, format, Line_head(v, Feedback_parts(v, question, parts), 100)));
}

/* Where no slip is named. A move is only pointed at, since its reason answers the next question. */
static Line reason_for(const View *v, const Question *question, const Judgement *judgement) {
    if (judgement->misconception)
        return Line_prose(v, _(judgement->misconception->sentence));
    return question->skill->reason ? question->skill->reason(v, question) : (Line){0};
}

Line Feedback_reason_of_answer(const View *v, const Question *question) {
    View shown = View_at(*v, v->task, question->shown_at);
    return Reason_of_step(&shown);
}

/* Takes out the parts that name a production which the grammar lacks, and tells whether any did. */
static bool drop_unknown(Arena *arena, Parts *parts) {
    Parts all = *parts;
    *parts = (Parts){0};
    FOR_EACH (const Part, part, all)
        if (part->number != NONE || (part->verb != VERB_PREDICT && part->verb != VERB_REDUCE))
            PUSH(arena, *parts, *part);
    return parts->count < all.count;
}

/* Says what is right and what is not. What is missing is named only if it may be told. */
static Line comparison(const View *v, const Question *question, const Judgement *judgement,
                       bool tells) {
    Line line = Line_of(v, ROLE_BAD, _("Not quite."));
    Parts extra = judgement->extra;
    if (drop_unknown(v->arena, &extra))
        Line_list(v, &line, " ",
                  Line_prose(v, _("The grammar has no production with that number.")));
    if (judgement->right.count == 0 && judgement->missing.count == 1 &&
        judgement->extra.count == 1) {
        add_parts(v, &line, question, tells ? _("The answer is {1}.") : _("It is not {1}."),
                  tells ? judgement->missing : extra);
        return line;
    }
    add_parts(v, &line, question, _("Right in it: {1}."), judgement->right);
    add_parts(v, &line, question, _("Too much: {1}."), extra);
    if (tells)
        add_parts(v, &line, question, _("Missing: {1}."), judgement->missing);
    else if (judgement->missing.count > 0)
        Line_list(v, &line, " ", Line_prose(v, _("Something is missing.")));
    return line;
}

Line Feedback_on_answer(const View *v, const Question *question, const Judgement *judgement) {
    if (judgement->trouble)
        return CAT(v, Line_prose(v, _("*That cannot be read,* and does not count. ")),
                   Show_text(v, judgement->trouble));
    Line line = comparison(v, question, judgement, true);
    Line why = reason_for(v, question, judgement);
    if (why.count > 0)
        Line_list(v, &line, " ", why);
    return line;
}

Line Feedback_on_first_miss(const View *v, const Question *question, const Judgement *judgement) {
    Line line = comparison(v, question, judgement, false);
    Line_list(v, &line, " ",
              judgement->misconception ? Line_prose(v, _(judgement->misconception->sentence))
                                       : question->skill->rule(v));
    return line;
}

/* The columns of a score, from left to right. */
static const struct {
    const char *name;
    Result result;
    Role role;
} COLUMNS[RESULT_COUNT] = {
    {N_("right"), RESULT_RIGHT, ROLE_GOOD}, {N_("with hints"), RESULT_HELPED, ROLE_WORD},
    {N_("wrong"), RESULT_WRONG, ROLE_BAD},  {N_("skipped"), RESULT_SKIPPED, ROLE_WORD},
    {N_("to do"), RESULT_OPEN, ROLE_WORD},
};

void Feedback_score_head(const View *v, Line *cells) {
    for (uint32_t i = 0; i < RESULT_COUNT; i++)
        cells[i] = Line_prose(v, _(COLUMNS[i].name));
}

void Feedback_score_row(const View *v, const uint32_t *counts, Line *cells) {
    for (uint32_t i = 0; i < RESULT_COUNT; i++) {
        uint32_t count = counts[COLUMNS[i].result];
        cells[i] = Line_as(Show_number(v, count), count == 0 ? ROLE_QUIET : COLUMNS[i].role);
    }
}

Sheet *Feedback_score(const View *v, const Practice *practice) {
    Line cells[1 + RESULT_COUNT] = {Line_prose(v, _(" Skill"))};
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Score")), COUNT_OF(cells));
    Feedback_score_head(v, cells + 1);
    Sheet_set_head(sheet, cells, COUNT_OF(cells));
    sheet->flush_right = ~1U;
    FOR_EACH (const Skill *const, skill, practice->skills) {
        uint32_t counts[RESULT_COUNT];
        for (Result result = 0; result < RESULT_COUNT; result++)
            counts[result] = Practice_count(practice, *skill, result);
        cells[0] = CAT(v, Show_text(v, " "), Line_prose(v, _((*skill)->name)));
        Feedback_score_row(v, counts, cells + 1);
        if (memcmp(counts, (uint32_t[RESULT_COUNT]){0}, sizeof counts) != 0)
            Sheet_add(sheet, cells, COUNT_OF(cells));
    }
    return sheet;
}
