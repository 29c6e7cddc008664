#include "model/parse/parser.h"

#include "model/ll/ll_parser.h"
#include "model/lr/lr_parser.h"
#include "model/parse/rejection.h"

void Parser_push(Parser *parser, SymbolId symbol, StateId state, NodeId node) {
    Parse *parse = parser->parse;
    uint32_t depth = parser->now.stack == NONE ? 0 : Parser_top(parser)->depth + 1;
    PUSH(parse->arena, parse->stack, {symbol, state, node, parser->now.stack, depth});
    parser->now.stack = parse->stack.count - 1;
}

void Parser_pop(Parser *parser) {
    parser->now.stack = Parser_top(parser)->below;
}

void Parser_record(Parser *parser, MoveKind kind) {
    parser->now.kind = kind;
    PUSH(parser->parse->arena, parser->parse->moves, parser->now);
    parser->now.row = NONE;
    parser->now.entry = NONE;
    parser->now.goto_entry = NONE;
    Budget_spend(Arena_budget(parser->scratch), 1);
}

void Parser_use(Parser *parser, ProductionId p, NodeId node) {
    Parse *parse = parser->parse;
    PUSH(parse->arena, parse->used, p);
    parser->now.output_count++;
    parse->tree.nodes.at[node].born = parse->moves.count;
}

static void forget_marks_from(Parser *parser, uint32_t depth) {
    while (parser->marks.count > 0 && LAST(parser->marks).depth >= depth)
        parser->marked.at[POP(parser->marks).key] = false;
}

void Parser_read(Parser *parser) {
    parser->now.position++;
    forget_marks_from(parser, 0);
}

bool Parser_loops(Parser *parser, uint32_t key) {
    uint32_t depth = Parser_top(parser)->depth;
    forget_marks_from(parser, depth + 1);
    key = Pool_intern(&parser->keys, &key, sizeof key);
    if (key == parser->marked.count)
        PUSH(parser->scratch, parser->marked, false);
    if (parser->marked.at[key])
        return true;
    parser->marked.at[key] = true;
    PUSH(parser->scratch, parser->marks, {key, depth});
    return false;
}

bool Parser_finish(Parser *parser, Outcome outcome) {
    static const MoveKind LAST_MOVE[] = {MOVE_ACCEPT, MOVE_REJECT, MOVE_CONFLICT, MOVE_LOOP};
    parser->parse->outcome = outcome;
    Parser_record(parser, LAST_MOVE[outcome]);
    return false;
}

static LookaheadId column_at(const Parse *parse, uint32_t position) {
    const Construction *c = parse->c;
    Lookahead next = Lookahead_of_input(c->la, parse->request.sentence, position);
    return c->table->by_state ? c->la->empty : Lookaheads_find(c->la, &next);
}

Cell Parse_cell(const Parse *parse, uint32_t move) {
    return (Cell){parse->moves.at[move].row, column_at(parse, parse->moves.at[move - 1].position)};
}

/* The guide may also ask for an action that precedence has struck out. */
static EntryId guided_entry(const Parser *parser) {
    const Parse *parse = parser->parse;
    if (parser->actions_taken >= parse->request.guide.count)
        return NONE;
    FOR_EACH (const EntryId, entry, parser->offered)
        if (Action_equal(Table_action(parse->c->table, *entry),
                         parse->request.guide.at[parser->actions_taken]))
            return *entry;
    return NONE;
}

bool Parser_consult(Parser *parser, RowId row) {
    const Table *table = parser->parse->c->table;
    Cell cell = {row, column_at(parser->parse, parser->now.position)};
    Table_find(parser->scratch, table, cell, true, &parser->offered);
    EntryId chosen = guided_entry(parser);
    EntryId standing = NONE;
    uint32_t standing_count = 0;
    FOR_EACH (const EntryId, entry, parser->offered) {
        standing_count += !table->entries.at[*entry].struck;
        standing = table->entries.at[*entry].struck ? standing : *entry;
    }
    parser->now.row = row;
    if (chosen == NONE && standing_count != 1)
        return Parser_finish(parser, standing_count == 0 ? OUTCOME_REJECTED : OUTCOME_CONFLICT);
    if (standing_count > 1 || (chosen != NONE && chosen != standing)) {
        Parser_record(parser, MOVE_CONFLICT);
        forget_marks_from(parser, 0);
    }
    parser->now.row = row;
    parser->now.entry = chosen != NONE ? chosen : standing;
    parser->actions_taken++;
    return true;
}

const Parse *Parse_run(Arena *arena, const Construction *c, ParseRequest request) {
    Parse *parse = NEW(arena, Parse);
    *parse = (Parse){.arena = arena, .c = c, .request = request, .tree = Tree_make(arena, c->g)};
    Parser parser = {.parse = parse,
                     .scratch = Arena_new(arena),
                     .now = {MOVE_START, NONE, NONE, NONE, NONE, 0, 0}};
    parser.keys = Pool_make(parser.scratch);
    bool top_down = Construction_is_ll(c);
    if (top_down) {
        parse->tree.root = Tree_add(&parse->tree, c->g->start);
        Parser_push(&parser, c->g->end, NONE, NONE);
        Parser_push(&parser, c->g->start, NONE, parse->tree.root);
    } else {
        Parser_push(&parser, NONE, 0, NONE);
    }
    Parser_record(&parser, MOVE_START);
    while (top_down ? LlParser_move(&parser) : LrParser_move(&parser))
        continue;
    if (parse->outcome == OUTCOME_ACCEPTED)
        Parser_record(&parser, MOVE_DERIVATION);
    if (parse->outcome == OUTCOME_REJECTED)
        Parse_explain_rejection(parse);
    Arena_free(parser.scratch);
    return parse;
}

Indices Parse_output(Arena *arena, const Parse *parse, uint32_t move) {
    uint32_t count = parse->moves.at[move].output_count;
    Indices output = {Arena_copy(arena, parse->used.at, count * sizeof(ProductionId)), count,
                      count};
    if (!Construction_is_ll(parse->c))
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
    bool top_down = Construction_is_ll(c);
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
            PUSH(arena, guide, {p == 0 ? ACTION_ACCEPT : ACTION_REDUCE, p});
    }
    return guide;
}
