/* A trace as a grid. The student gives each action, and the next stack and input follow from that,
 * whether it is right or not. */
#include "present/show.h"
#include "topics/parts/forms.h"
#include "topics/table/show_action.h"
#include "topics/trace/configuration.h"
#include "topics/trace/recovery_steps.h"

#include <string.h>

static const char *help(const View *v) {
    return v->c->top_down ? _("Write each action: a production or its number, match, accept or "
                              "error. The stack and the input may be left out.")
                          : _("Write each action: s5, r2, acc or error. The stack and the input "
                              "may be left out.");
}

static const char *keys(const View *v) {
    return v->c->top_down ? _("Type the action and Enter: a production or its number, m for match, "
                              "accept or error. The next stack and input follow from it.")
                          : _("Type the action and Enter: s5, r2, acc or error. The next stack and "
                              "input follow from it, and from your own table.");
}

void TraceForm_blank(GridWork *w) {
    static const char *const HEADS[] = {N_("Step"), N_("Stack"), N_("Input"), N_("Action")};
    for (uint32_t i = 0; i < COUNT_OF(HEADS); i++)
        GridWork_add_column(w, Line_prose(w->v, _(HEADS[i])));
    w->grid->row_kind = ROWS_NUMBERED;
    w->grid->given = TRACE_ACTION;
}

Line TraceForm_input(const View *v, Symbols rest) {
    Line line = rest.count > 0 ? Show_symbols(v, rest) : (Line){0};
    Line_list(v, &line, " ", Show_symbol(v, v->g->end));
    return line;
}

static bool is_top_first(const View *v) {
    return v->c->top_down && v->notation->trace != TRACE_TWO_STACKS && !v->notation->top_last;
}

static Line stack_text(const View *v, StackId top) {
    Line line = {0};
    for (; top != NONE; top = v->parse->stack.at[top].below) {
        const StackEntry *entry = &v->parse->stack.at[top];
        Line words = entry->symbol != NONE ? Show_symbol(v, entry->symbol) : (Line){0};
        if (!v->c->top_down && entry->row != NONE)
            Line_list(v, &words, " ", Show_row(v, entry->row));
        Line front = is_top_first(v) ? line : words;
        if (line.count > 0 || is_top_first(v))
            Line_list(v, &front, " ", is_top_first(v) ? words : line);
        line = front;
    }
    return line;
}

/* A goto has no row of its own, and neither has an error that is then mended. */
static void solve(GridWork *w) {
    const View *v = w->v;
    const Parse *parse = v->parse;
    uint32_t end = parse->moves.count - (LAST(parse->moves).kind == &MOVE_DERIVATION);
    for (uint32_t step = 1; step < end; step++) {
        const Move *move = &parse->moves.at[step];
        if (move->kind != &MOVE_GOTO && (Move_changes_configuration(move) || step + 1 == end))
            GRID_ADD(w, {0}, stack_text(v, move[-1].stack),
                     TraceForm_input(v, Symbols_from(parse->request.sentence, move[-1].position)),
                     Configuration_move(v, step));
    }
}

/* A stack or an input that is left out is not judged. A row below the last action is no move. */
void TraceForm_read(GridWork *w, WorkPart *part, const MoveWords *words) {
    TraceBlock block = {0};
    uint32_t end = w->grid->rows.count;
    while (Cells_are_blank(w->grid->rows.at[end - 1], TRACE_ACTION))
        end--;
    for (uint32_t row = 0; row < end; row++) {
        const char *stack = GridWork_cell(w, (Spot){row, TRACE_STACK}).at;
        Writing input = GridWork_cell(w, (Spot){row, TRACE_INPUT});
        const char *action = GridWork_cell(w, (Spot){row, TRACE_ACTION}).at;
        if (Cells_are_blank(w->grid->rows.at[row], 0))
            continue;
        GridWork_note(w, part, block.rows.count, NONE, (Spot){row, 0});
        for (uint32_t column = TRACE_STACK; column <= TRACE_ACTION; column++)
            GridWork_note(w, part, block.rows.count, column - TRACE_STACK, (Spot){row, column});
        PUSH(w->v->arena, block.rows,
             {.symbols = *stack ? stack : "…",
              .action = *action ? action : "?",
              .input = WrittenInput_read(Writing_at(input, *input.at ? input.at : "…"))});
    }
    part->trace =
        WrittenTrace_read((TraceSyntax){w->s, w->v->c->top_down, words, .is_exact = true}, &block);
}

static void read(GridWork *w, WorkPart *part) {
    TraceForm_read(w, part, w->v->parse->errors.count > 0 ? RECOVERY_WORDS : NULL);
}

static void prepare(GridWork *w) {
    const View *v = w->v;
    const AnswerGrid *table = v->c->top_down ? NULL : AnswerSheet_consulted(w, 0);
    if (w->grid->rows.count > 0)
        return;
    Line first = table && table->rows.count > 0 ? Show_text(v, table->rows.at[0].at[0])
                                                : Show_number(v, v->notation->first_state);
    GRID_ADD(w, {0}, v->c->top_down ? stack_text(v, v->parse->moves.at[0].stack) : first,
             TraceForm_input(v, v->parse->request.sentence));
}

Strings TraceForm_stack(const GridWork *w, uint32_t row) {
    Strings words = {0};
    Strings all = Text_split(w->v->arena, AnswerGrid_cell(w->grid, (Spot){row, TRACE_STACK}), ' ');
    FOR_EACH (const char *, word, all)
        if (**word)
            PUSH(w->v->arena, words, *word);
    return words;
}

void TraceForm_follow(GridWork *w, uint32_t row, Strings stack, Symbols input) {
    if (*AnswerGrid_cell(w->grid, (Spot){row + 1, TRACE_ACTION}))
        return;
    AnswerGrid_set(w->arena, w->grid, (Spot){row + 1, TRACE_STACK},
                   Text_join(w->v->arena, stack, " "));
    GridWork_set(w, (Spot){row + 1, TRACE_INPUT}, TraceForm_input(w->v, input));
}

static const char *name_of(const View *v, SymbolId symbol) {
    return Line_text(v->arena, Show_symbol(v, symbol));
}

/* Gives the state that the student's own table has for this symbol, or a question mark. */
static const char *own_target(const GridWork *w, const char *state, SymbolId symbol) {
    const AnswerGrid *table = AnswerSheet_consulted(w, 0);
    const char *name = name_of(w->v, symbol);
    for (uint32_t row = 0; table && row < table->rows.count; row++) {
        Strings cells = table->rows.at[row];
        for (uint32_t column = 1; column < cells.count && Text_equal(cells.at[0], state);
             column++) {
            Writing s = Writing_at(w->s, cells.at[column]);
            WrittenAction action;
            bool is_under = Text_equal(table->head.at[column], name) ||
                            (w->v->c->k > 1 && column == 2 && Text_equal(cells.at[1], name));
            s.joins_numbers = true;
            if (is_under && Writing_lr_action(&s, &action) && action.verb != VERB_REDUCE &&
                action.state && *action.state)
                return action.state;
        }
    }
    return "?";
}

/* The stack has a state, and then a symbol and a state for each entry. */
static void follow_lr(GridWork *w, uint32_t row, Strings stack, Symbols input) {
    const View *v = w->v;
    Writing s = GridWork_cell(w, (Spot){row, TRACE_ACTION});
    WrittenAction action = {.state = ""};
    s.joins_numbers = true;
    if (!Writing_lr_action(&s, &action) || stack.count % 2 == 0)
        return;
    bool shifts = action.verb == VERB_SHIFT && input.count > 0;
    uint32_t popped = action.verb == VERB_REDUCE && action.production != NONE
                          ? 2 * Grammar_rhs(v->g, action.production).count
                          : NONE;
    if (!shifts && popped >= stack.count)
        return;
    stack.count -= shifts ? 0 : popped;
    SymbolId symbol = shifts ? input.at[0] : Grammar_lhs(v->g, action.production);
    const char *target =
        shifts && *action.state ? action.state : own_target(w, LAST(stack), symbol);
    PUSH(v->arena, stack, name_of(v, symbol));
    PUSH(v->arena, stack, target);
    TraceForm_follow(w, row, stack, Symbols_from(input, shifts));
}

static Strings turned(Arena *arena, Strings words) {
    Strings other = {0};
    while (words.count > 0)
        PUSH(arena, other, POP(words));
    return other;
}

/* The stack has its top last here. */
static void follow_ll(GridWork *w, uint32_t row, Strings stack, Symbols input) {
    const View *v = w->v;
    Writing top = Writing_at(w->s, POP(stack));
    SymbolId symbol = Writing_symbol(&top);
    Writing s = GridWork_cell(w, (Spot){row, TRACE_ACTION});
    WrittenAction action = {.state = ""};
    if (Text_equal(s.at, "m") && Grammar_is_terminal(v->g, symbol))
        AnswerGrid_set(w->arena, w->grid, (Spot){row, TRACE_ACTION}, s.at = "match");
    if (!Writing_ll_action(&s, Grammar_is_nonterminal(v->g, symbol) ? symbol : NONE, &action))
        return;
    bool predicts = action.verb == VERB_PREDICT && action.production != NONE;
    if (!predicts && (action.verb != VERB_MATCH || input.count == 0))
        return;
    for (uint32_t i = predicts ? Grammar_rhs(v->g, action.production).count : 0; i-- > 0;)
        PUSH(v->arena, stack, name_of(v, Grammar_rhs(v->g, action.production).at[i]));
    TraceForm_follow(w, row, is_top_first(v) ? turned(v->arena, stack) : stack,
                     Symbols_from(input, !predicts));
}

static uint32_t complete(GridWork *w, Spot at) {
    Strings stack = TraceForm_stack(w, at.row);
    WrittenInput input = WrittenInput_read(GridWork_cell(w, (Spot){at.row, TRACE_INPUT}));
    if (at.column != TRACE_ACTION || stack.count == 0 || !input.is_readable)
        return at.row;
    if (w->v->c->top_down)
        follow_ll(w, at.row, is_top_first(w->v) ? turned(w->v->arena, stack) : stack,
                  input.symbols);
    else
        follow_lr(w, at.row, stack, input.symbols);
    return at.row;
}

static const char *top_of_stack(GridWork *w, Spot at) {
    Strings stack = TraceForm_stack(w, at.row);
    return stack.count == 0 ? "" : stack.at[is_top_first(w->v) ? 0 : stack.count - 1];
}

const PartForm TRACE_FORM = {help,
                             TraceForm_blank,
                             solve,
                             read,
                             .keys = keys,
                             .prepare = prepare,
                             .complete = complete,
                             .consults = "table",
                             .consulted_row = top_of_stack};
