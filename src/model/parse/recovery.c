#include "model/parse/recovery.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "model/parse/rejection.h"

bool Recovery_is_synch(const Construction *c, Cell cell) {
    return c->options.recovers && c->top_down &&
           Sets_has(c->la->sets, Construction_row_follow(c, cell.row), cell.column);
}

static SymbolId next_terminal(const Parser *parser) {
    return Parse_terminal_at(parser->parse, parser->now.position);
}

static bool is_at_end(const Parser *parser) {
    return parser->now.position == parser->parse->request.sentence.count;
}

/* An error that comes too soon after another is taken for a part of that one. */
static void note_error(Parser *parser, uint32_t terminals_needed) {
    Parse *parse = parser->parse;
    if (parse->errors.count == 0 || parser->read_since_error >= terminals_needed)
        PUSH(parse->arena, parse->errors, parser->now.position);
    parser->read_since_error = 0;
    Parser_record(parser, &MOVE_ERROR);
}

static void skip(Parser *parser) {
    Parser_read(parser);
    parser->read_since_error = 0;
    Parser_record(parser, &MOVE_SKIP);
}

static void pop(Parser *parser) {
    Parser_pop(parser);
    Parser_forget_loops(parser);
    Parser_record(parser, &MOVE_POP);
}

bool Recovery_top_down(Parser *parser) {
    StackEntry top = *Parser_top(parser);
    note_error(parser, 1);
    bool gives_way = top.row == NONE ||
                     (Recovery_is_synch(parser->parse->c, (Cell){top.row, next_terminal(parser)}) &&
                      top.depth > 1);
    if (top.below != NONE && (gives_way || is_at_end(parser)))
        pop(parser);
    else
        skip(parser);
    return true;
}

static void pop_down_to(Parser *parser, StackId stack) {
    while (parser->now.stack != stack)
        pop(parser);
}

/* As in yacc: back to where the token "error" can come, and read that as if it were there. */
static bool insert_error(Parser *parser, SymbolId error) {
    StackId stack = parser->now.stack;
    while (stack != NONE && !Parse_could_read(parser->parse, stack, error))
        stack = parser->parse->stack.at[stack].below;
    if (stack == NONE)
        return Parser_stop(parser);
    pop_down_to(parser, stack);
    parser->now.sees_error = true;
    Parser_forget_loops(parser);
    Parser_record(parser, &MOVE_INSERT);
    return true;
}

bool Recovery_after_error_token(Parser *parser) {
    while (!Parse_could_read(parser->parse, parser->now.stack, next_terminal(parser))) {
        if (is_at_end(parser))
            return Parser_stop(parser);
        skip(parser);
    }
    return true;
}

/* Gives the goto of this entry's state after which the terminal can be read, or NONE. */
static EdgeId goto_before(Parser *parser, StackId stack, SymbolId terminal) {
    Parse *parse = parser->parse;
    const Automaton *a = Lr_of(parse->c)->automaton;
    StackEntry below = parse->stack.at[stack];
    FOR_RANGE (id, a->states.at[below.row].edges) {
        const Edge *edge = &a->edges.at[id];
        if (!Grammar_is_nonterminal(a->g, edge->symbol))
            continue;
        PUSH(parse->arena, parse->stack,
             {edge->symbol, edge->target, NONE, stack, below.depth + 1});
        bool can_go_on = Parse_could_read(parse, parse->stack.count - 1, terminal);
        parse->stack.count--;
        if (can_go_on)
            return id;
    }
    return NONE;
}

static bool assume(Parser *parser, StackId stack, uint32_t position, EdgeId id) {
    Parse *parse = parser->parse;
    const Edge *edge = &Lr_of(parse->c)->automaton->edges.at[id];
    pop_down_to(parser, stack);
    while (parser->now.position < position)
        skip(parser);
    NodeId leaf = Tree_add(&parse->tree, edge->symbol);
    parse->tree.nodes.at[leaf].born = parse->moves.count;
    parser->now.goto_entry =
        Table_find_goto(parse->c->table, Parser_top(parser)->row, edge->symbol);
    Parser_push(parser, edge->symbol, edge->target, leaf);
    Parser_forget_loops(parser);
    Parser_record(parser, &MOVE_ASSUME);
    return true;
}

/* Panic mode: back to a state with a goto, and on to a terminal that can come after that goto. */
static bool panic(Parser *parser) {
    const Parse *parse = parser->parse;
    for (StackId stack = parser->now.stack; stack != NONE; stack = parse->stack.at[stack].below) {
        for (uint32_t at = parser->now.position; at <= parse->request.sentence.count; at++) {
            EdgeId edge = goto_before(parser, stack, Parse_terminal_at(parse, at));
            Budget_spend(Arena_budget(parse->arena), 1);
            if (edge != NONE)
                return assume(parser, stack, at, edge);
        }
    }
    return Parser_stop(parser);
}

bool Recovery_bottom_up(Parser *parser) {
    enum { TERMINALS_IN_YACC = 3 };
    SymbolId error = Grammar_find_terminal(parser->parse->c->g, "error");
    /* With conflicts, a terminal that could be read may still not be. */
    bool is_stuck = parser->parse->errors.count > 0 && parser->read_since_error == 0;
    note_error(parser, error == NONE ? 1 : TERMINALS_IN_YACC);
    if (is_stuck)
        return Parser_stop(parser);
    return error == NONE ? panic(parser) : insert_error(parser, error);
}
