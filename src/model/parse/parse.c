#include "model/parse/parse.h"

const StepKind MOVE_SHIFT = {"shift"};
const StepKind MOVE_REDUCE = {"reduce"};
const StepKind MOVE_GOTO = {"goto"};
const StepKind MOVE_PREDICT = {"predict"};
const StepKind MOVE_MATCH = {"match"};
const StepKind MOVE_CONFLICT = {"conflict"};
const StepKind MOVE_ACCEPT = {"accept"};
const StepKind MOVE_DERIVATION = {"derivation"};
const StepKind MOVE_REJECT = {"reject"};
const StepKind MOVE_LOOP = {"loop"};

const StepKind MOVE_ERROR = {"error"};
const StepKind MOVE_SKIP = {"skip"};
const StepKind MOVE_POP = {"pop"};
const StepKind MOVE_INSERT = {"insert"};
const StepKind MOVE_ASSUME = {"assume"};
const StepKind MOVE_STOP = {"stop"};

Parse *Parse_new(Arena *arena, const Construction *c, ParseRequest request, size_t size) {
    Parse *parse = Arena_alloc(arena, size);
    *parse = (Parse){.arena = arena,
                     .c = c,
                     .request = request,
                     .history.arena = arena,
                     .tree = Tree_make(arena, c->g)};
    return parse;
}

const Parse *Parse_refuse(Parse *parse, Outcome outcome) {
    parse->is_refused = true;
    parse->outcome = outcome;
    History_open(&parse->history);
    return parse;
}

SymbolId Parse_terminal_at(const Parse *parse, uint32_t position) {
    Symbols sentence = parse->request.sentence;
    return position < sentence.count ? sentence.at[position] : parse->c->g->end;
}

bool Move_recovers(const Move *move) {
    return move->kind == &MOVE_SKIP || move->kind == &MOVE_POP || move->kind == &MOVE_INSERT ||
           move->kind == &MOVE_ASSUME;
}

bool Move_changes_configuration(const Move *move) {
    return move->kind == &STEP_OPEN || move->kind == &MOVE_SHIFT || move->kind == &MOVE_REDUCE ||
           move->kind == &MOVE_GOTO || move->kind == &MOVE_PREDICT || move->kind == &MOVE_MATCH ||
           Move_recovers(move);
}

/* The column for the input from this position on, or NONE if the table has none. */
static LookaheadId column_at(const Parse *parse, uint32_t position) {
    const Construction *c = parse->c;
    Lookahead next = Lookahead_of_input(c->la, parse->request.sentence, position);
    return c->table->by_state ? c->la->empty : Lookaheads_find(c->la, &next);
}

LookaheadId Parse_column_after(const Parse *parse, const Move *move) {
    bool is_error = move->sees_error && !parse->c->table->by_state;
    return is_error ? Grammar_find_terminal(parse->c->g, "error")
                    : column_at(parse, move->position);
}

Cell Parse_cell(const Parse *parse, uint32_t move) {
    return (Cell){parse->moves.at[move].row, Parse_column_after(parse, &parse->moves.at[move - 1])};
}

Indices Parse_output(Arena *arena, const Parse *parse, uint32_t move) {
    uint32_t count = parse->moves.at[move].output_count;
    Indices output = {Arena_copy(arena, parse->used.at, count * sizeof(ProductionId)), count,
                      count};
    if (!parse->c->top_down)
        Indices_reverse(&output);
    return output;
}

Actions Parse_actions_before(Arena *arena, const Parse *parse, uint32_t move) {
    Actions actions = {0};
    for (uint32_t m = 0; m < move; m++)
        if (parse->moves.at[m].entry != NONE)
            PUSH(arena, actions, Table_action(parse->c->table, parse->moves.at[m].entry));
    return actions;
}

Actions Parse_guide_for(Arena *arena, const Construction *c, const Tree *tree) {
    bool top_down = c->top_down;
    Indices order = Tree_walk(arena, tree, top_down ? LEFTMOST : RIGHTMOST);
    if (!top_down)
        Indices_reverse(&order);
    Actions guide = {0};
    FOR_EACH (const NodeId, node, order) {
        ProductionId p = tree->nodes.at[*node].production;
        if (top_down && p != NONE && p != 0)
            PUSH(arena, guide, {ACTION_PREDICT, p});
        else if (!top_down && p == NONE)
            PUSH(arena, guide, {ACTION_SHIFT, 0});
        else if (!top_down)
            PUSH(arena, guide, {Grammar_accepts(c->g, p) ? ACTION_ACCEPT : ACTION_REDUCE, p});
    }
    return guide;
}

SymbolId Parse_terminal_read(const Parse *parse, const Move *move) {
    return move[-1].sees_error ? Grammar_find_terminal(parse->c->g, "error")
                               : Parse_terminal_at(parse, move[-1].position);
}
