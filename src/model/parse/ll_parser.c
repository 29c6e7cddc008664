#include "model/parse/ll_parser.h"

static bool match(Parser *parser) {
    Parse *parse = parser->parse;
    Lookahead next =
        Lookahead_of_input(parse->c->la, parse->request.sentence, parser->now.position);
    if (Parser_top(parser)->symbol != next.at[0])
        return Parser_finish(parser, OUTCOME_REJECTED);
    if (next.at[0] == parse->c->g->end)
        return Parser_finish(parser, OUTCOME_ACCEPTED);
    parse->tree.nodes.at[Parser_top(parser)->node].born = parse->moves.count;
    Parser_pop(parser);
    Parser_read(parser);
    Parser_record(parser, &MOVE_MATCH);
    return true;
}

static void predict(Parser *parser, ProductionId p) {
    Tree *tree = &parser->parse->tree;
    Symbols rhs = Grammar_rhs(tree->g, p);
    NodeId node = Parser_top(parser)->node;
    NodeId first_child = Tree_expand(tree, node, p);
    Parser_use(parser, p, node);
    Parser_pop(parser);
    for (uint32_t i = rhs.count; i-- > 0;)
        Parser_push(parser, rhs.at[i], NONE, first_child + i);
    Parser_record(parser, &MOVE_PREDICT);
}

/* Makes one move. Gives false once the parse has ended. */
static bool move(Parser *parser) {
    const Construction *c = parser->parse->c;
    SymbolId top = Parser_top(parser)->symbol;
    if (Grammar_is_terminal(c->g, top))
        return match(parser);
    if (Parser_loops(parser, top))
        return Parser_finish(parser, OUTCOME_LOOP);
    if (!Parser_consult(parser, top - c->g->nonterminals.first))
        return false;
    predict(parser, Table_action(c->table, parser->now.entry).target);
    return true;
}

void LlParser_run(Parser *parser) {
    Tree *tree = &parser->parse->tree;
    tree->root = Tree_add(tree, tree->g->start);
    Parser_push(parser, tree->g->end, NONE, NONE);
    Parser_push(parser, tree->g->start, NONE, tree->root);
    Parser_record(parser, &STEP_OPEN);
    while (move(parser))
        continue;
}
