#include "model/parse/lr_parser.h"

#include "model/parse/recovery.h"

static bool is_at_end(const Parser *parser) {
    return parser->now.position == parser->parse->request.sentence.count;
}

static bool fail(Parser *parser) {
    return parser->parse->c->options.recovers ? Recovery_bottom_up(parser)
                                              : Parser_finish(parser, OUTCOME_REJECTED);
}

static bool shift(Parser *parser, StateId target) {
    Parse *parse = parser->parse;
    const Table *table = parse->c->table;
    bool is_error = parser->now.sees_error;
    SymbolId terminal = is_error ? Grammar_find_terminal(parse->c->g, "error")
                                 : Parse_terminal_at(parse, parser->now.position);
    if (table->by_state) {
        parser->now.goto_entry = Table_find_goto(table, parser->now.row, terminal);
        if (parser->now.goto_entry == NONE)
            return fail(parser);
        target = Table_action(table, parser->now.goto_entry).target;
    }
    NodeId leaf = Tree_add(&parse->tree, terminal);
    parse->tree.nodes.at[leaf].born = parse->moves.count;
    bool loops = is_at_end(parser) && !is_error && Parser_loops(parser, parser->now.entry);
    Parser_push(parser, terminal, target, leaf);
    parser->now.sees_error = false;
    if (is_error)
        Parser_forget_loops(parser);
    else
        Parser_read(parser);
    Parser_record(parser, &MOVE_SHIFT);
    if (is_error)
        return Recovery_after_error_token(parser);
    return !loops || Parser_finish(parser, OUTCOME_LOOP);
}

/* Takes the handle off the stack, and returns the node that it hangs from. */
static NodeId pop_handle(Parser *parser, ProductionId p) {
    Tree *tree = &parser->parse->tree;
    NodeId node = Tree_add(tree, Grammar_lhs(tree->g, p));
    tree->nodes.at[node].production = p;
    for (uint32_t i = 0; i < Grammar_rhs(tree->g, p).count; i++) {
        NodeId child = Parser_top(parser)->node;
        tree->nodes.at[child].next_sibling = tree->nodes.at[node].first_child;
        tree->nodes.at[node].first_child = child;
        Parser_pop(parser);
    }
    return node;
}

static bool reduce(Parser *parser, ProductionId p) {
    const Construction *c = parser->parse->c;
    SymbolId lhs = Grammar_lhs(c->g, p);
    NodeId node = pop_handle(parser, p);
    Parser_use(parser, p, node);
    EntryId entry = Table_find_goto(c->table, Parser_top(parser)->row, lhs);
    bool loops = Parser_loops(parser, entry);
    bool separate = parser->parse->request.separate_goto;
    if (separate) {
        Parser_push(parser, lhs, NONE, node);
        Parser_record(parser, &MOVE_REDUCE);
        Parser_pop(parser);
    }
    parser->now.goto_entry = entry;
    Parser_push(parser, lhs, Table_action(c->table, entry).target, node);
    Parser_record(parser, separate ? &MOVE_GOTO : &MOVE_REDUCE);
    return !loops || Parser_finish(parser, OUTCOME_LOOP);
}

/* Without production 0, accepting is the last reduction too. */
static bool accept(Parser *parser, ProductionId p) {
    Parse *parse = parser->parse;
    const Grammar *g = parse->c->g;
    if (p != 0) {
        NodeId node = pop_handle(parser, p);
        Parser_use(parser, p, node);
        Parser_push(parser, g->start, NONE, node);
    }
    const StackEntry *top = Parser_top(parser);
    parse->tree.root = top->symbol == g->end ? parse->stack.at[top->below].node : top->node;
    return Parser_finish(parser, OUTCOME_ACCEPTED);
}

/* Makes one move. Gives false once the parse has ended. */
static bool move(Parser *parser) {
    Consulted found = Parser_consult(parser, Parser_top(parser)->row);
    if (found != CONSULTED_ENTRY)
        return found == CONSULTED_NOTHING ? fail(parser) : Parser_finish(parser, OUTCOME_CONFLICT);
    Action action = Table_action(parser->parse->c->table, parser->now.entry);
    if (action.kind == ACTION_SHIFT)
        return shift(parser, action.target);
    if (action.kind == ACTION_REDUCE)
        return reduce(parser, action.target);
    return is_at_end(parser) && !parser->now.sees_error ? accept(parser, action.target)
                                                        : fail(parser);
}

void LrParser_run(Parser *parser) {
    Parser_push(parser, NONE, 0, NONE);
    Parser_record(parser, &STEP_OPEN);
    while (move(parser))
        continue;
}
