#include "present/feedback.h"

#include "present/asking.h"
#include "present/reason.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line action_of(const View *v, Part part, bool has_state) {
    if (part.number == NONE && (part.verb == VERB_PREDICT || part.verb == VERB_REDUCE))
        return Line_prose(v, _("a production that the grammar lacks"));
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
        return Show_terminals(v, part.string);
    case SHAPE_STATES:
        return part.id == NONE ? Line_prose(v, _("new")) : Show_state_labelled(v, part.id);
    case SHAPE_ROW:
        if (part.id == NONE)
            return action_of(v, part, false);
        return CAT(
            v, part.string.length > 0 ? Show_terminals(v, part.string) : Show_symbol(v, part.id),
            Show_sign(v, " "), action_of(v, part, true));
    case SHAPE_MOVE:
        return action_of(v, part, true);
    default:
        return Line_prose(v, part.id ? _("yes") : _("no"));
    }
}

static Line items_of(const View *v, Parts parts) {
    Line line = {0};
    for (uint32_t first = 0, end = 0; first < parts.count; first = end) {
        Line lookaheads = {0};
        for (; end < parts.count && parts.at[end].id == parts.at[first].id; end++)
            if (parts.at[end].string.length > 0)
                Line_list(v, &lookaheads, Show_lookahead_separator(v),
                          Show_terminals(v, parts.at[end].string));
        Line_list(v, &line, " ",
                  CAT(v, Show_sign(v, "["),
                      Show_with_lookaheads(v, Show_core(v, parts.at[first].id), lookaheads),
                      Show_sign(v, "]")));
    }
    return line;
}

Line Asking_parts(const View *v, const Question *question, Parts parts) {
    Shape shape = Question_form(v->task, question).shape;
    if (shape == SHAPE_ITEMS)
        return items_of(v, parts);
    Line line = {0};
    FOR_EACH (const Part, part, parts)
        Line_list(v, &line, ", ", part_of(v, shape, *part));
    return shape == SHAPE_SET ? CAT(v, Show_sign(v, "{"), line, Show_sign(v, "}")) : line;
}

static void add_parts(const View *v, Line *line, const Question *question, const char *format,
                      Parts parts) {
    if (parts.count > 0)
        Line_list(v, line, " ",
                  SAY(v, format, Line_head(v, Asking_parts(v, question, parts), 100)));
}

/* Where no slip is named. A move is only pointed at, since its reason answers the next question. */
static Line reason_for(const View *v, const Question *question) {
    Skill skill = question->skill;
    if (skill == SKILL_MOVE || skill == SKILL_UNCOVER || skill == SKILL_KERNEL)
        return Asking_where(v, question);
    if (skill != SKILL_TARGET && skill != SKILL_MERGE && skill != SKILL_VERDICT)
        return (Line){0};
    View shown = View_at(*v, v->task, question->shown_at);
    return skill == SKILL_VERDICT ? Reason_verdict(&shown) : Reason_of_step(&shown);
}

Line Asking_feedback(const View *v, const Question *question, const Judgement *judgement) {
    static const char *const BLAMES[MISCONCEPTION_COUNT] = {
        NULL,
        N_("FOLLOW holds what can come next, so the empty string is never in it. Where the rest "
           "can vanish, take FOLLOW of the left side."),
        N_("You seem to have forgotten the end marker: it follows the start symbol, and is handed "
           "on from there."),
        N_("You seem to have stopped at a symbol that can vanish. What stands after it counts "
           "too."),
        N_("You seem to have left out FOLLOW of the left side: it goes to the last symbol of a "
           "right side."),
        N_("FOLLOW seems to have gone the wrong way. The last symbol of a right side takes in "
           "FOLLOW of the left side, not the other way round."),
        N_("This symbol can vanish, so the empty string is in its FIRST set too."),
        N_("The closure seems to have stopped early: a new item with its dot before a nonterminal "
           "calls for more."),
        N_("These are the right items to start from, but the dot must move over the symbol."),
        N_("You seem to have made a new state for a known one: compare the kernel with those in "
           "the list."),
        N_("The lookahead seems to be copied from the item that called for these. It begins with "
           "FIRST of what stands after the nonterminal."),
        N_("The lookaheads seem to be taken from FOLLOW, as in SLR(1). Here they are only what can "
           "follow in this state."),
        N_("The row seems to be filled as in LR(0). With lookahead, a reduction stands only under "
           "what can follow it."),
        N_("That is the row before precedence, which keeps only one of a shift and a reduction."),
        N_("A right side that can vanish has entries too: under FOLLOW of the left side."),
        N_("You seem to have popped the wrong number of symbols: one goes for each symbol of the "
           "right side, and none for an empty one."),
        N_("Production and state numbers seem to be mixed up: a reduction names a production, "
           "while a shift and a goto name a state."),
    };
    if (judgement->trouble)
        return CAT(v, Line_prose(v, _("*That cannot be read,* and does not count. ")),
                   Show_text(v, judgement->trouble));
    Line line = Line_of(v, ROLE_BAD, _("Not quite."));
    add_parts(v, &line, question, _("Right in it: {1}."), judgement->right);
    add_parts(v, &line, question, _("Missing: {1}."), judgement->missing);
    add_parts(v, &line, question, _("Too much: {1}."), judgement->extra);
    if (judgement->right.count == 0 && judgement->missing.count == 1 && judgement->extra.count == 1)
        line = CAT(v, Line_of(v, ROLE_BAD, _("Not quite.")),
                   SAY(v, _(" It is {1}, not {2}."), Asking_parts(v, question, judgement->missing),
                       Asking_parts(v, question, judgement->extra)));
    Line why = judgement->misconception == MISCONCEPTION_NONE
                   ? reason_for(v, question)
                   : Line_prose(v, _(BLAMES[judgement->misconception]));
    if (why.count > 0)
        Line_list(v, &line, " ", why);
    return line;
}

Sheet *Asking_score(const View *v, const Practice *practice) {
    static const char *const SKILLS[SKILL_COUNT] = {N_("FIRST sets"),
                                                    N_("FOLLOW sets"),
                                                    N_("closures"),
                                                    N_("kernels of gotos"),
                                                    N_("new or known states"),
                                                    N_("merges"),
                                                    N_("lookaheads"),
                                                    N_("table rows"),
                                                    N_("the verdict"),
                                                    N_("moves"),
                                                    N_("states after a reduction")};
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Score")), 1 + RESULT_COUNT);
    SHEET_HEAD(sheet, Line_prose(v, _(" Skill")), Line_prose(v, _("right")),
               Line_prose(v, _("with hints")), Line_prose(v, _("wrong")),
               Line_prose(v, _("skipped")), Line_prose(v, _("to do")));
    sheet->flush_right = ~1U;
    for (Skill skill = 0; skill < SKILL_COUNT; skill++) {
        Line cells[1 + RESULT_COUNT] = {CAT(v, Show_text(v, " "), Line_prose(v, _(SKILLS[skill])))};
        for (Result result = 0; result < RESULT_COUNT; result++) {
            uint32_t count = Practice_count(practice, skill, result);
            Role role = result == RESULT_RIGHT ? ROLE_GOOD
                                               : (result == RESULT_WRONG ? ROLE_BAD : ROLE_WORD);
            cells[RESULT_COUNT - result] =
                Line_as(Show_number(v, count), count == 0 ? ROLE_QUIET : role);
        }
        if (Groups_at(practice->by_skill, skill).count > 0)
            Sheet_add(sheet, cells, COUNT_OF(cells));
    }
    return sheet;
}
