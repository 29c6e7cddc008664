/* Finds the trace and the derivations of one sentence. */

#include "topics/finding/finders.h"

static bool is_rest_of(WrittenInput input, Symbols sentence, uint32_t position) {
    Symbols rest = Symbols_from(sentence, position);
    rest.count = input.is_cut ? MIN(rest.count, input.symbols.count) : rest.count;
    return input.is_readable && Indices_equal(input.symbols, rest);
}

/* A trace is of the sentence that it begins with, or of one that most of its rows agree with. */
static uint32_t fitness(const TraceBlock *block, Symbols sentence) {
    if (is_rest_of(block->rows.at[0].input, sentence, 0))
        return 2;
    uint32_t agreeing = 0;
    FOR_EACH (const TraceCells, row, block->rows)
        agreeing += row->input.symbols.count > 0 && row->input.symbols.count <= sentence.count &&
                    is_rest_of(row->input, sentence, sentence.count - row->input.symbols.count);
    return 2 * agreeing > block->rows.count;
}

/* Only a parser that works top-down begins with the start symbol on its stack. */
static bool is_top_down(Writing s, const TraceBlock *block) {
    s.at = block->rows.at[0].symbols ? block->rows.at[0].symbols : "";
    Symbols stack = WrittenStack_read(s, 0).symbols;
    return Indices_find(&stack, s.g->start) != NONE;
}

const TraceBlock *TraceFinding_block(const Finder *f, const View *v) {
    const TraceBlock *best = NULL;
    uint32_t most = 0;
    FOR_EACH (const TraceBlock, block, f->traces) {
        bool is_free =
            !f->paper.at[block->lines.at[0]].is_taken && Finder_covers(f, block->lines.at[0]);
        uint32_t fit = is_free && (f->is_sure || is_top_down(f->writing, block) == v->c->top_down)
                           ? fitness(block, v->parse->request.sentence)
                           : 0;
        best = fit > most ? block : best;
        most = MAX(most, fit);
    }
    return best;
}

/* Counts the productions that the trace uses in the same turn as the right parse. */
static uint32_t count_agreeing(const WrittenTrace *trace, Indices used) {
    uint32_t turn = 0;
    uint32_t count = 0;
    FOR_EACH (const TraceRow, row, trace->rows)
        if ((row->move.verb == VERB_REDUCE || row->move.verb == VERB_PREDICT) && turn < used.count)
            count += row->move.target == used.at[turn++];
    return count;
}

/* Without a table, only the trace itself can show how the productions are numbered. */
static void try_other_numbers(Finder *f, const View *v, TraceSyntax syntax, const TraceBlock *block,
                              WrittenTrace *trace) {
    enum { LEAST_GAIN = 2 };
    for (int shift = 1; shift >= -1 && !f->has_numbers; shift -= 2) {
        syntax.writing.numbers = TableFinding_shifted_numbers(v, shift);
        WrittenTrace other = WrittenTrace_read(syntax, block);
        if (count_agreeing(&other, v->parse->used) <
            count_agreeing(trace, v->parse->used) + LEAST_GAIN)
            continue;
        *trace = other;
        TableFinding_adopt_numbers(f, v, syntax.writing.numbers);
    }
}

void TraceFinding_find(Finder *f, const View *v, WorkPart *part, const MoveWords *words) {
    const TraceBlock *block = TraceFinding_block(f, v);
    if (!block)
        return;
    TraceSyntax syntax = {f->writing, v->c->top_down, words, false};
    part->trace = WrittenTrace_read(syntax, block);
    try_other_numbers(f, v, syntax, block, &part->trace);
    Finder_take(f, part, block->lines);
    if (part->trace.is_obscure || part->trace.rows.count == 0) {
        part->status = PART_UNREAD;
        part->place = Line_prose(v, _("its actions are not understood"));
        return;
    }
    if (part->trace.is_late)
        Work_assume(v, &f->work->assumed,
                    Line_prose(v, _("each action stands in the row that it leads to")));
    if (part->trace.is_foreign)
        Work_assume(v, &f->work->assumed,
                    Line_prose(v, _("the words for the actions mean what their rows show")));
}

/* It is of the sentence if it ends in that, or stops short with terminals that begin or end it. */
static bool is_derivation_of(const Grammar *g, const WrittenDerivation *d, Symbols sentence,
                             bool is_only_one) {
    WrittenForm last = LAST(d->forms);
    bool is_unfinished = false;
    FOR_EACH (const SymbolId, symbol, last.symbols)
        is_unfinished = is_unfinished || Grammar_is_nonterminal(g, *symbol);
    return last.is_cut || Indices_equal(last.symbols, sentence) ||
           (is_unfinished && is_only_one && d->forms.count > 3);
}

void TraceFinding_find_derivations(Finder *f, const View *v, WorkPart *part) {
    WrittenDerivations all = WrittenDerivations_read(f->writing, &f->paper, f->lines);
    part->derivations = (WrittenDerivations){0};
    FOR_EACH (const WrittenDerivation, d, all) {
        if (!is_derivation_of(v->g, d, v->parse->request.sentence, v->task->parses.count == 1))
            continue;
        PUSH(v->arena, part->derivations, *d);
        Finder_take(f, part, d->lines);
    }
}
