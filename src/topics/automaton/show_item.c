#include "topics/automaton/show_item.h"

#include "present/show.h"
#include "topics/automaton/item_facts.h"

static SetId fresh_lookaheads(const View *v, const Automaton *a, ItemId item) {
    SetId now = Item_lookaheads_at(a, item, v->at.step);
    if (!v->is_screen || !View_is_news(v, v->at.step) || View_step(v).kind == &STEP_OPEN)
        return EMPTY_SET;
    SetId before = a->items.at[item].born == v->at.step
                       ? EMPTY_SET
                       : Item_lookaheads_at(a, item, v->at.step - 1);
    return now == before ? EMPTY_SET : Sets_minus(v->c->la->sets, now, before);
}

static bool is_new_item(const View *v, const Automaton *a, ItemId item) {
    return View_is_news(v, a->items.at[item].born) && View_step(v).kind != &STEP_OPEN;
}

Line Show_item(const View *v, const Automaton *a, ItemId item) {
    Fact fact = Fact_in(v->c, a, &ITEM_FACT, item, 0);
    Line core = Line_about(Show_core(v, a->items.at[item].core), fact,
                           View_light(v, fact, is_new_item(v, a, item)));
    bool was_asked = v->asked && v->asked->skill->subject == SUBJECT_ITEM &&
                     item < v->asked->subject && Item_next(a, item) == NONE;
    ShownSet set = {was_asked ? Item_lookaheads(a, item) : Item_lookaheads_at(a, item, v->at.step),
                    fresh_lookaheads(v, a, item), Fact_in(v->c, a, &LOOKAHEAD_FACT, item, 0),
                    false};
    return set.members == EMPTY_SET
               ? core
               : Show_with_lookaheads(v, core, Show_members(v, set, Show_lookahead_separator(v)));
}

static bool is_about_item(const View *v, Fact fact, const Automaton *a, ItemId item) {
    return (fact.kind == &ITEM_FACT || fact.kind == &LOOKAHEAD_FACT) && fact.id == item &&
           Fact_automaton(v->c, fact) == a;
}

Light Show_item_light(const View *v, const Automaton *a, ItemId item) {
    if (v->cursor.kind ? is_about_item(v, v->cursor, a, item)
                       : is_new_item(v, a, item) || fresh_lookaheads(v, a, item) != EMPTY_SET)
        return LIGHT_NEW;
    FOR_EACH (const Fact, premise, v->premises)
        if (is_about_item(v, *premise, a, item))
            return LIGHT_PREMISE;
    return LIGHT_NONE;
}
