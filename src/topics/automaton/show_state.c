#include "topics/automaton/show_state.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"

Line Show_state(const View *v, const Automaton *a, StateId state) {
    return Show_state_labelled(v, Automaton_label(a, state));
}

Line Show_edge(const View *v, SymbolId symbol) {
    return CAT(v, Show_text(v, " "), Show_sign(v, "─"), Show_symbol(v, symbol),
               Show_sign(v, v->charset == CHARSET_UNICODE ? "→ " : "-> "));
}

Line Show_goto(const View *v, const Automaton *a, StateId state, SymbolId symbol) {
    return CAT(v, Line_of(v, ROLE_WORD, "goto"), Show_sign(v, "("), Show_state(v, a, state),
               Show_sign(v, ", "), Show_symbol(v, symbol), Show_sign(v, ")"));
}

Line Show_plain_item(const View *v, const Automaton *a, ItemId item) {
    View brief = *v;
    brief.most = v->short_names ? 8 : 4;
    ShownSet set = {.members = Item_lookaheads_at(a, item, v->at.step)};
    Line line = Show_with_lookaheads(v, Show_core(v, a->items.at[item].core),
                                     Show_members(&brief, set, Show_lookahead_separator(v)));
    return CAT(v, Show_sign(v, "["), line, Show_sign(v, "]"));
}

Line Show_state_count(const View *v, uint32_t count) {
    return Show_count(v, PLURAL("{1} state", "{1} states", count), count);
}

Line Show_kernel(const View *v, StateId id) {
    enum { MOST = 3 };
    const State *state = &Lr_of(v->c)->automaton->states.at[id];
    Line line = {0};
    for (ItemId item = state->items.first; item < MIN(state->kernel_end, state->items.first + MOST);
         item++)
        Line_list(v, &line, ", ", Show_plain_item(v, Lr_of(v->c)->automaton, item));
    return state->kernel_end > state->items.first + MOST ? CAT(v, line, Show_sign(v, ", …")) : line;
}
