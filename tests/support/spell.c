/* Written apart from the program's own printing, so that each can check the other. */
#include "support/spell.h"

#include <stdlib.h>
#include <string.h>

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "support/harness.h"

static const char *name_of(const Grammar *g, SymbolId symbol) {
    const char *name = symbol == g->end ? "$" : Grammar_name(g, symbol);
    return strchr(name, ' ') || g->symbols.at[symbol].has_namesake ? TEXT("'%s'", name) : name;
}

const char *Spell_symbols(const Grammar *g, Symbols symbols) {
    Strings names = {0};
    FOR_EACH (const SymbolId, symbol, symbols)
        PUSH(Harness_arena(), names, name_of(g, *symbol));
    return symbols.count > 0 ? Text_join(Harness_arena(), names, " ") : "ε";
}

const char *Spell_grammar(const Grammar *g) {
    Buffer text = Buffer_make(Harness_arena());
    for (ProductionId p = 1; p < g->productions.count; p++) {
        if (Grammar_lhs(g, p) == Grammar_lhs(g, p - 1))
            Buffer_add(&text, " | ");
        else
            Buffer_add(&text, TEXT("%s%s -> ", p > 1 ? "; " : "", name_of(g, Grammar_lhs(g, p))));
        Buffer_add(&text, Spell_symbols(g, Grammar_rhs(g, p)));
    }
    return Buffer_text(&text);
}

const char *Spell_numbers(Indices numbers) {
    Strings words = {0};
    FOR_EACH (const uint32_t, number, numbers)
        PUSH(Harness_arena(), words, TEXT("%u", *number));
    return Text_join(Harness_arena(), words, " ");
}

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *Spell_sorted(Strings list, const char *separator) {
    if (list.count > 0)
        qsort((void *)list.at, list.count, sizeof list.at[0], compare_texts);
    return Text_join(Harness_arena(), list, separator);
}

static const char *spell_lookahead(const Construction *c, LookaheadId id) {
    const Lookahead *string = Lookaheads_at(c->la, id);
    Buffer text = Buffer_make(Harness_arena());
    for (uint32_t i = 0; i < string->length; i++)
        Buffer_add(&text, name_of(c->g, string->at[i]));
    return string->length > 0 ? Buffer_text(&text) : "ε";
}

const char *Spell_set(const Construction *c, SetId set) {
    Strings members = {0};
    FOR_EACH_MEMBER (member, c->la->sets, set)
        PUSH(Harness_arena(), members, spell_lookahead(c, member));
    return Spell_sorted(members, " ");
}

const char *Spell_action(const Construction *c, Action action) {
    if (action.kind == ACTION_ACCEPT)
        return "acc";
    if (action.kind == ACTION_REDUCE || action.kind == ACTION_PREDICT)
        return TEXT("%c%u", action.kind == ACTION_REDUCE ? 'r' : 'p', action.target);
    if (action.kind == ACTION_SHIFT && c->table->by_state)
        return "s";
    return TEXT("%s%u", action.kind == ACTION_SHIFT ? "s" : "",
                Construction_label(c, action.target));
}

const char *Spell_row(const Construction *c, RowId row) {
    Strings cells = {0};
    FOR_RANGE (id, Table_row(c->table, row)) {
        const Entry *entry = &c->table->entries.at[id];
        const char *column = entry->kind == ACTION_GOTO ? name_of(c->g, entry->column)
                                                        : spell_lookahead(c, entry->column);
        if (!entry->struck)
            PUSH(Harness_arena(), cells,
                 TEXT("%s:%s", column, Spell_action(c, Table_action(c->table, id))));
    }
    return Spell_sorted(cells, " ");
}

const char *Spell_table(const Construction *c) {
    Buffer text = Buffer_make(Harness_arena());
    for (RowId row = 0; row < Table_row_count(c->table); row++) {
        const char *name = c->top_down ? name_of(c->g, Construction_row_symbol(c, row))
                                       : TEXT("%u", Construction_label(c, row));
        Buffer_add(&text, TEXT("%s  %s\n", name, Spell_row(c, row)));
    }
    return Buffer_text(&text);
}
