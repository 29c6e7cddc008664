#include "topics/marking/reference.h"

void Reference_add(Reference *r, Arena *arena, ReferenceRow row, TraceMove move) {
    PUSH(arena, row.moves, move);
    PUSH(arena, r->rows, row);
}

static bool is_number(const Grammar *g, SymbolId symbol) {
    return Rune_is_digit((Rune)*Grammar_name(g, symbol));
}

static bool is_compared(const Reference *r, const Grammar *g, SymbolId symbol) {
    return symbol != NONE && symbol != g->end && !is_number(g, symbol) &&
           !(r->has_only_terminals && Grammar_is_nonterminal(g, symbol));
}

static bool has_symbols(const Reference *r, const Grammar *g, StackId top, Symbols written,
                        bool is_top_first) {
    for (uint32_t i = 0;; top = r->stack.at[top].below, i++) {
        while (top != NONE && !is_compared(r, g, r->stack.at[top].symbol))
            top = r->stack.at[top].below;
        while (i < written.count &&
               !is_compared(r, g, written.at[is_top_first ? i : written.count - 1 - i]))
            i++;
        if (top == NONE || i == written.count)
            return top == NONE && i == written.count;
        if (r->stack.at[top].symbol != written.at[is_top_first ? i : written.count - 1 - i])
            return false;
    }
}

/* Gives the states from the bottom up, with the terminals that are numbers if `with_numbers`. */
static Strings states_of(const Reference *r, const View *v, StackId top, bool with_states,
                         bool with_numbers) {
    Indices entries = {0};
    for (; top != NONE; top = r->stack.at[top].below)
        PUSH(v->arena, entries, top);
    Strings states = {0};
    while (entries.count > 0) {
        const ReferenceEntry *entry = &r->stack.at[POP(entries)];
        if (with_numbers && entry->symbol != NONE && is_number(v->g, entry->symbol))
            PUSH(v->arena, states, Grammar_name(v->g, entry->symbol));
        if (with_states && entry->state)
            PUSH(v->arena, states, entry->state);
    }
    return states;
}

static const char *digits_of(Arena *arena, Strings states) {
    Buffer digits = Buffer_make(arena);
    FOR_EACH (const char *, state, states)
        for (const char *at = *state; *at; at++)
            Buffer_add_bytes(&digits, at, !strchr(",/-&+", *at));
    return Buffer_text(&digits);
}

/* States may be written without spaces. One whose name is not known may have any. */
static bool are_same_states(Arena *arena, Strings right, Strings written) {
    bool is_known = true;
    bool agrees = right.count == written.count;
    for (uint32_t i = 0; i < right.count; i++) {
        is_known = is_known && *right.at[i];
        agrees = agrees && (!*right.at[i] || Text_equal(right.at[i], written.at[i]));
    }
    if (is_known)
        return Text_equal(digits_of(arena, right), digits_of(arena, written));
    return agrees ||
           (written.count < right.count && strlen(digits_of(arena, written)) >= right.count &&
            strlen(written.at[0]) > 1 && *written.at[0] == '0');
}

static bool has_states(const Reference *r, const View *whole, StackId top, Strings written) {
    View v = View_in(*whole, Arena_new(whole->arena));
    bool agrees = are_same_states(v.arena, states_of(r, &v, top, true, true), written) ||
                  are_same_states(v.arena, states_of(r, &v, top, true, false), written) ||
                  are_same_states(v.arena, states_of(r, &v, top, false, true), written);
    Arena_free(v.arena);
    return agrees;
}

bool Reference_has_stack(const Reference *r, const View *v, StackId top, WrittenStack written) {
    Budget_spend(Arena_budget(v->arena), 1 + written.symbols.count / 8);
    if (!written.is_readable || written.is_cut)
        return written.is_readable;
    bool has_named_states = r->stack.count > 0 && r->stack.at[top == NONE ? 0 : top].state;
    bool shows_symbols = has_symbols(r, v->g, top, written.symbols, false) ||
                         has_symbols(r, v->g, top, written.symbols, true);
    if (written.states.count == 0 ||
        (!has_named_states && shows_symbols && !r->numbers_alternatives))
        return shows_symbols;
    return (shows_symbols || (written.symbols.count == 0 && has_named_states)) &&
           has_states(r, v, top, written.states);
}

bool Reference_has_input(const View *v, uint32_t position, WrittenInput written) {
    Symbols sentence = v->parse->request.sentence;
    Symbols rest = Symbols_from(sentence, MIN(position, sentence.count));
    rest.count = written.is_cut ? MIN(rest.count, written.symbols.count) : rest.count;
    return written.is_readable && Indices_equal(written.symbols, rest);
}

bool TraceMove_is(TraceMove written, TraceMove right) {
    if (written.verb == VERB_END)
        return right.verb == VERB_ACCEPT || right.verb == VERB_ERROR;
    return written.verb == right.verb &&
           (written.target == ANY_TARGET || right.target == ANY_TARGET ||
            written.target == right.target) &&
           (!written.state || !right.state || Text_equal(written.state, right.state));
}
