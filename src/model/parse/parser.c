#include "model/parse/parser.h"

void Parser_push(Parser *parser, SymbolId symbol, RowId row, NodeId node) {
    Parse *parse = parser->parse;
    uint32_t depth = parser->now.stack == NONE ? 0 : Parser_top(parser)->depth + 1;
    PUSH(parse->arena, parse->stack, {symbol, row, node, parser->now.stack, depth});
    parser->now.stack = parse->stack.count - 1;
}

void Parser_pop(Parser *parser) {
    parser->now.stack = Parser_top(parser)->below;
}

void Parser_record(Parser *parser, const StepKind *kind) {
    History *history = &parser->parse->history;
    if (kind == &STEP_OPEN)
        History_open(history);
    else
        History_record(history, kind, parser->parse->moves.count, 0);
    /* A group ends with each use of a production, and at each conflict. */
    if (kind != &MOVE_SHIFT && kind != &MOVE_MATCH && kind != &MOVE_GOTO)
        History_end_group(history);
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

void Parser_forget_loops(Parser *parser) {
    forget_marks_from(parser, 0);
}

bool Parser_stop(Parser *parser) {
    parser->parse->outcome = OUTCOME_REJECTED;
    Parser_record(parser, &MOVE_STOP);
    return false;
}

void Parser_read(Parser *parser) {
    /* A grammar may name the end marker, which comes again however often it is read. */
    if (parser->now.position == parser->parse->request.sentence.count)
        return;
    parser->now.position++;
    parser->read_since_error++;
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
    static const StepKind *const LAST_MOVE[] = {[OUTCOME_ACCEPTED] = &MOVE_ACCEPT,
                                                [OUTCOME_REJECTED] = &MOVE_REJECT,
                                                [OUTCOME_CONFLICT] = &MOVE_CONFLICT,
                                                [OUTCOME_LOOP] = &MOVE_LOOP};
    if (outcome == OUTCOME_ACCEPTED && parser->parse->errors.count > 0)
        return Parser_stop(parser);
    parser->parse->outcome = outcome;
    Parser_record(parser, LAST_MOVE[outcome]);
    return false;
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

Consulted Parser_consult(Parser *parser, RowId row) {
    const Table *table = parser->parse->c->table;
    Cell cell = {row, Parse_column_after(parser->parse, &parser->now)};
    Table_find(parser->scratch, table, cell, true, &parser->offered);
    EntryId chosen = guided_entry(parser);
    EntryId standing = NONE;
    uint32_t standing_count = 0;
    FOR_EACH (const EntryId, entry, parser->offered) {
        standing_count += !table->entries.at[*entry].struck;
        standing = table->entries.at[*entry].struck ? standing : *entry;
    }
    parser->now.row = row;
    const Resolution *resolution = chosen == NONE ? Table_resolution(table, cell) : NULL;
    parser->parse->has_chosen = parser->parse->has_chosen || resolution || chosen != NONE;
    if (resolution) {
        standing = resolution->winner;
        standing_count = 1;
    }
    if (chosen == NONE && standing_count != 1)
        return standing_count == 0 ? CONSULTED_NOTHING : CONSULTED_CONFLICT;
    if (standing_count > 1 || (chosen != NONE && chosen != standing)) {
        Parser_record(parser, &MOVE_CONFLICT);
        forget_marks_from(parser, 0);
    }
    parser->now.row = row;
    parser->now.entry = chosen != NONE ? chosen : standing;
    parser->actions_taken++;
    return CONSULTED_ENTRY;
}
