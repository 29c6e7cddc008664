#include "present/asking.h"

#include "base/text.h"
#include "model/parse/parser.h"
#include "present/feedback.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line goto_of(const View *v, EdgeId edge) {
    const Automaton *a = v->c->collection;
    return Show_goto(v, a, Automaton_state_of_edge(a, edge), a->edges.at[edge].symbol);
}

static Line kernel_of(const View *v, const Question *question) {
    Question of_kernel = *question;
    of_kernel.skill = SKILL_KERNEL;
    return Line_head(v, Asking_parts(v, &of_kernel, Question_answer(v->arena, v->task, &of_kernel)),
                     120);
}

static ProductionId reduced_by(const View *v, const Question *question) {
    return Table_action(v->c->table,
                        v->task->parses.at[question->parse]->moves.at[question->subject].entry)
        .target;
}

Line Asking_question(const View *v, const Question *q) {
    const Automaton *a = v->c->collection;
    bool with_lookaheads = Question_form(v->task, q).with_lookaheads;
    switch (q->skill) {
    case SKILL_FIRST:
    case SKILL_FOLLOW:
        return SAY(
            v, _("*What is {1}?*"),
            (q->skill == SKILL_FIRST ? Show_first : Show_follow)(v, Show_symbol(v, q->subject)));
    case SKILL_CLOSURE:
        return SAY(v,
                   with_lookaheads
                       ? _("*Which items does closure add to {1},* and with which lookaheads?")
                       : _("*Which items does closure add to {1}?*"),
                   Show_state(v, a, q->subject));
    case SKILL_KERNEL:
        return SAY(v, _("*What is the kernel of {1}?*"), goto_of(v, q->subject));
    case SKILL_TARGET:
        return SAY(v, _("*Is {1} a new state, or which known one?* Its kernel is {2}"),
                   goto_of(v, q->subject), kernel_of(v, q));
    case SKILL_MERGE:
        return SAY(v, _("*Which LR(1) states merge with {1}?*"),
                   Show_state(v, a, Groups_at(v->c->merge->members, q->subject).at[0]));
    case SKILL_LOOKAHEADS:
        return SAY(v, _("*Which lookaheads does {1} get in {2}?*"),
                   Show_core(v, a->items.at[q->subject].core),
                   Show_state(v, a, Automaton_state_of_item(a, q->subject)));
    case SKILL_ROW:
        return SAY(v,
                   Construction_is_ll(v->c) ? _("*Which entries does the table have for {1}?*")
                                            : _("*Which entries does row {1} have?*"),
                   Show_row(v, q->subject));
    case SKILL_VERDICT:
        return SAY(v, _("*Is the grammar {1}?*"),
                   Show_text(v, Method_class(v->arena, v->c->method)));
    case SKILL_MOVE:
        return Line_prose(v, _("*What is the next move?*"));
    default:
        return SAY(v, _("*Which state is on top* after the reduction by {1} and its goto?"),
                   Show_production(v, reduced_by(v, q)));
    }
}

static const char *form_of_set(const View *v, const Question *q) {
    bool is_long = v->c->la->k > 1;
    if (q->skill == SKILL_FIRST)
        return is_long ? "xy, x, eps" : "x, y, eps";
    return Text_format(v->arena, is_long ? "xy, x%s" : "x, y, %s", v->notation->end);
}

static const char *form_of_row(const View *v, Form form) {
    bool is_long = v->c->la->k > 1;
    if (form.top_down)
        return Text_format(v->arena, _("write each lookahead with a production or its number: %s"),
                           is_long ? "xy X -> x Y, yz 7" : "x X -> x Y, y 7");
    if (form.by_state)
        return _("write the action, and each symbol with its goto: shift, x 7, X 8");
    return Text_format(v->arena, _("write each column with its entry: %s"),
                       is_long ? "xy s7, yz r8, X 9" : "x s7, y r8, X 9");
}

static const char *form_of(const View *v, const Question *q) {
    Form form = Question_form(v->task, q);
    switch (form.shape) {
    case SHAPE_SET:
        return Text_format(v->arena, _("write like: %s"), form_of_set(v, q));
    case SHAPE_ITEMS:
        return Text_format(v->arena, _("write like: %s"),
                           form.with_lookaheads ? "X -> x.Y, y/z; Y -> .z, y"
                                                : "X -> x.Y, Y -> .z");
    case SHAPE_STATES:
        return q->skill == SKILL_TARGET ? _("write new, or the number of the known state")
                                        : _("write a state by its number");
    case SHAPE_ROW:
        return form_of_row(v, form);
    case SHAPE_MOVE:
        return form.top_down
                   ? _("write a production or its number; or match, acc or error")
                   : _("write s with a state, r with a production's number, acc or error");
    default:
        return _("write yes or no");
    }
}

Line Asking_form(const View *v, const Question *q) {
    return Line_of(v, ROLE_QUIET, form_of(v, q));
}

static const char *rule_of_row(const View *v) {
    if (Construction_is_ll(v->c))
        return _("A production goes under each member of FIRST of its right side followed by "
                 "FOLLOW of its left side.");
    if (v->c->method.k == 0)
        return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
                 "reduces whatever comes next.");
    if (v->c->follow)
        return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
                 "reduces under FOLLOW of its left side.");
    return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
             "reduces under its lookaheads.");
}

Line Asking_rule(const View *v, const Question *q) {
    static const char *const RULES[SKILL_COUNT] = {
        N_("Take what each right side can begin with. Where a symbol can vanish, look at the next "
           "one too."),
        N_("Wherever the symbol stands on a right side, take FIRST of what comes after it, and "
           "then of FOLLOW of the left side. The end marker follows the start symbol."),
        N_("For each dot before a nonterminal, add its productions with the dot at the front, and "
           "go on with the new items."),
        N_("Take the items whose dot stands before that symbol, and move the dot over it. "
           "Lookaheads stay as they are."),
        N_("Two states are the same if their kernels are, lookaheads included."),
        N_("States merge if their items are the same once the lookaheads are left out."),
        N_("Follow the item back along the gotos to where closure added it. Its lookaheads are "
           "what can come after its left side there."),
        NULL,
        N_("A grammar is in the class if no cell of its table gets more than one action."),
        N_("Look up what is on top of the stack and what comes next in the input. An empty cell is "
           "an error."),
        N_("Pop one entry for each symbol of the right side. Then look up the uncovered state and "
           "the left side in GOTO."),
    };
    Line rule = Line_prose(v, q->skill == SKILL_ROW ? rule_of_row(v) : _(RULES[q->skill]));
    if (q->skill == SKILL_CLOSURE && Question_form(v->task, q).with_lookaheads)
        Line_list(v, &rule, " ",
                  Line_prose(v, _("Their lookaheads are FIRST of what stands after that "
                                  "nonterminal, followed by the item's own lookahead.")));
    if (q->skill == SKILL_ROW && v->c->table->settlements.count > 0)
        Line_list(v, &rule, " ",
                  Line_prose(v, _("Precedence then decides between a shift and a reduction.")));
    return rule;
}

static Line productions_to_see(const View *v, const Question *q) {
    enum { MOST = 5 };
    bool by_use = q->skill == SKILL_FOLLOW;
    SymbolId symbol =
        q->skill == SKILL_ROW ? Construction_row_symbol(v->c, q->subject) : q->subject;
    Indices places = by_use ? Grammar_uses(v->g, symbol) : Grammar_alternatives(v->g, symbol);
    Line line = {0};
    for (uint32_t i = 0; i < MIN(places.count, MOST); i++)
        if (i == 0 || !by_use ||
            Core_production(v->g, places.at[i]) != Core_production(v->g, places.at[i - 1]))
            Line_list(
                v, &line, ", ",
                Show_production(v, by_use ? Core_production(v->g, places.at[i]) : places.at[i]));
    return places.count == 0 ? Line_prose(v, _("It stands on no right side."))
                             : SAY(v, _("Look at {1}."),
                                   places.count > MOST ? CAT(v, line, Show_sign(v, ", …")) : line);
}

/* The items of a state whose dot stands before that symbol, or with NONE before a nonterminal. */
static Line items_to_see(const View *v, StateId state, SymbolId symbol) {
    const Automaton *a = v->c->collection;
    Line line = {0};
    FOR_RANGE (item, a->states.at[state].items) {
        bool fits = symbol == NONE ? Grammar_is_nonterminal(v->g, Item_next(a, item))
                                   : Item_next(a, item) == symbol;
        if (fits && a->items.at[item].born <= v->at.step && line.count < 200)
            Line_list(v, &line, ", ", Show_plain_item(v, a, item));
    }
    return SAY(v, _("Look at {1}."), Line_head(v, line, 140));
}

static Line move_to_see(const View *v, const Question *q) {
    const Parse *parse = v->task->parses.at[q->parse];
    const Move *move = &parse->moves.at[q->subject];
    if (q->skill == SKILL_UNCOVER)
        return SAY(v, _("Look at {1}."),
                   Show_cell_of(v, move[parse->request.separate_goto].goto_entry));
    Cell cell = Parse_cell(parse, q->subject);
    if (cell.row == NONE)
        return Line_prose(
            v, _("No nonterminal is on top of the stack, so compare the top with the input."));
    return cell.column == NONE
               ? Line_prose(v, _("See whether the table has a place for what comes next."))
               : SAY(v, _("Look at {1}."), Show_cell(v, cell));
}

Line Asking_where(const View *v, const Question *q) {
    const Automaton *a = v->c->collection;
    if (q->skill <= SKILL_FOLLOW || (q->skill == SKILL_ROW && !a))
        return productions_to_see(v, q);
    switch (q->skill) {
    case SKILL_CLOSURE:
        return items_to_see(v, q->subject, NONE);
    case SKILL_KERNEL:
        return items_to_see(v, Automaton_state_of_edge(a, q->subject),
                            a->edges.at[q->subject].symbol);
    case SKILL_TARGET:
        return SAY(
            v, _("In the list of states, look at the kernels that have {1} just before the dot."),
            Show_symbol(v, a->edges.at[q->subject].symbol));
    case SKILL_MERGE:
        return SAY(
            v, _("In the list of states, look at the kernels that have {1} just before the dot."),
            Show_symbol(v, v->c->automaton->states.at[q->subject].symbol));
    case SKILL_LOOKAHEADS:
        return SAY(v, _("Look at the states that lead here, for items with the dot before {1}."),
                   Show_symbol(v, Core_lhs(v->g, a->items.at[q->subject].core)));
    case SKILL_ROW:
        return SAY(
            v, _("Go through the items of {1} one by one; the arrows beside them are its gotos."),
            Show_state(v, v->c->automaton, q->subject));
    case SKILL_VERDICT:
        return Line_prose(v, _("Look for a cell with a slash in it."));
    default:
        return move_to_see(v, q);
    }
}
