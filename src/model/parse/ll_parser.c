#include "model/parse/ll_parser.h"

#include "model/ll/ll_construction.h"
#include "model/parse/recovery.h"

static bool fail(Parser *parser) {
    return parser->parse->c->options.recovers ? Recovery_top_down(parser)
                                              : Parser_finish(parser, OUTCOME_REJECTED);
}

static bool match(Parser *parser) {
    Parse *parse = parser->parse;
    Lookahead next =
        Lookahead_of_input(parse->c->la, parse->request.sentence, parser->now.position);
    if (Parser_top(parser)->symbol != next.at[0])
        return fail(parser);
    if (Parser_top(parser)->below == NONE)
        return Parser_finish(parser, OUTCOME_ACCEPTED);
    parse->tree.nodes.at[Parser_top(parser)->node].born = parse->moves.count;
    Parser_pop(parser);
    Parser_read(parser);
    Parser_record(parser, &MOVE_MATCH);
    return true;
}

RowId LlParser_row_below(const Construction *c, RowId row, CoreId core) {
    SymbolId symbol = Core_next(c->g, core);
    if (Grammar_is_terminal(c->g, symbol) || row == NONE)
        return NONE;
    return Ll_of(c)->contexts ? Contexts_below(Ll_of(c)->contexts, row, core)
                              : symbol - c->g->nonterminals.first;
}

static void predict(Parser *parser, ProductionId p) {
    const Construction *c = parser->parse->c;
    Symbols rhs = Grammar_rhs(c->g, p);
    StackEntry top = *Parser_top(parser);
    NodeId first_child = Tree_expand(&parser->parse->tree, top.node, p);
    Parser_use(parser, p, top.node);
    Parser_pop(parser);
    for (uint32_t i = rhs.count; i-- > 0;)
        Parser_push(parser, rhs.at[i],
                    LlParser_row_below(c, top.row, c->g->productions.at[p].first + i),
                    first_child + i);
    Parser_record(parser, &MOVE_PREDICT);
}

/* Makes one move. Gives false once the parse has ended. */
static bool move(Parser *parser) {
    const Construction *c = parser->parse->c;
    RowId row = Parser_top(parser)->row;
    /* A nonterminal that nothing can follow has no row either, and matches nothing. */
    if (row == NONE)
        return match(parser);
    if (Parser_loops(parser, row))
        return Parser_finish(parser, OUTCOME_LOOP);
    Consulted found = Parser_consult(parser, row);
    if (found != CONSULTED_ENTRY)
        return found == CONSULTED_NOTHING ? fail(parser) : Parser_finish(parser, OUTCOME_CONFLICT);
    predict(parser, Table_action(c->table, parser->now.entry).target);
    return true;
}

void LlParser_run(Parser *parser) {
    Tree *tree = &parser->parse->tree;
    tree->root = Tree_add(tree, tree->g->start);
    Parser_push(parser, tree->g->end, NONE, NONE);
    Parser_push(parser, tree->g->start,
                Ll_of(parser->parse->c)->contexts ? 0
                                                  : tree->g->start - tree->g->nonterminals.first,
                tree->root);
    Parser_record(parser, &STEP_OPEN);
    while (move(parser))
        continue;
}
