/* The glossary as a document, with examples from the grammar at hand. */
#include "topics/tools.h"

#include "base/heap.h"
#include "grammar/derivers.h"
#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/document.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_state.h"
#include "topics/derive/phrase_sheet.h"
#include "topics/sets/set_facts.h"
#include "topics/table/show_action.h"
#include "tutor/glossary.h"

static Line production_example(const View *v) {
    return Show_production(v, 1);
}

static Line symbols_example(const View *v, Range symbols) {
    Symbols list = {0};
    FOR_RANGE (symbol, symbols)
        PUSH(v->arena, list, symbol);
    return Line_head(v, Show_symbol_list(v, list), 60);
}

static Line terminal_example(const View *v) {
    return symbols_example(v, (Range){0, v->g->end});
}

static Line nonterminal_example(const View *v) {
    return symbols_example(v, v->g->nonterminals);
}

static Line end_example(const View *v) {
    return Show_symbol(v, v->g->end);
}

static Line augment_example(const View *v) {
    return Show_production(v, 0);
}

static Line sentence_example(const View *v) {
    FOR_EACH (const Parse *const, parse, v->task->parses)
        if ((*parse)->outcome == OUTCOME_ACCEPTED && !v->c->method->takes_forms)
            return Show_sentence(v, (*parse)->request.sentence);
    return (Line){0};
}

static Line nullable_example(const View *v) {
    return Show_symbol_list(v, Derivers_nullable(v->arena, v->g).order);
}

static Line set_example(const View *v, const Passes *passes) {
    if (!passes)
        return (Line){0};
    return CAT(v, SetFacts_name(v, passes, Show_symbol(v, v->g->start)), Show_sign(v, " = "),
               Show_set(v, GrowingSets_final(&passes->sets, v->g->start)));
}

static Line first_example(const View *v) {
    return set_example(v, v->c->first ? &v->c->first->passes : NULL);
}

static Line follow_example(const View *v) {
    return set_example(v, v->c->follow);
}

static Line select_example(const View *v) {
    if (!Ll_of(v->c)->selects)
        return (Line){0};
    return CAT(v, Show_select(v, Show_production(v, 1)), Show_sign(v, " = "),
               Show_set(v, Ll_of(v->c)->selects->sets[1]));
}

static Line item_example(const View *v) {
    return Show_core(v, v->g->productions.at[1].first + MIN(Grammar_rhs(v->g, 1).count, 1));
}

static Line kernel_example(const View *v) {
    const Automaton *a = Lr_of(v->c)->automaton;
    return a ? SAY(v, _("the kernel of {1} is {2}"), Show_state(v, a, 1), Show_kernel(v, 1))
             : (Line){0};
}

static Line closure_example(const View *v) {
    const Automaton *a = Lr_of(v->c)->collection;
    if (!a || a->states.at[0].kernel_end == a->states.at[0].items.end)
        return (Line){0};
    ItemId item = a->states.at[0].kernel_end;
    return SAY(v, _("{1} calls for {2}"),
               Show_plain_item(v, a, History_at(&v->c->history, a->items.at[item].born).cause),
               Show_plain_item(v, a, item));
}

static Line goto_example(const View *v) {
    return Lr_of(v->c)->collection && Lr_of(v->c)->collection->edges.count > 0
               ? Reason_statement(v, Fact_of(&EDGE_FACT, 0, 0))
               : (Line){0};
}

static EntryId first_entry(const View *v, ActionKind kind) {
    for (EntryId entry = 0; v->c->table && entry < v->c->table->entries.count; entry++)
        if (Table_action(v->c->table, entry).kind == kind)
            return entry;
    return NONE;
}

static Line shift_example(const View *v) {
    EntryId entry = first_entry(v, ACTION_SHIFT);
    return entry == NONE ? (Line){0} : Show_entry(v, entry);
}

static Line reduce_example(const View *v) {
    EntryId entry = first_entry(v, ACTION_REDUCE);
    return entry == NONE ? (Line){0}
                         : CAT(v, Show_cell_of(v, entry), Show_sign(v, " = "),
                               Show_action_in_words(v, entry));
}

static Line handle_example(const View *v) {
    FOR_EACH (const Parse *const, parse, v->task->parses) {
        /* CYK's tree is of the normal form, and a machine's run has no tree. */
        const Tree *tree = &(*parse)->tree;
        bool has_tree =
            (*parse)->outcome == OUTCOME_ACCEPTED && tree->g == v->g && tree->root != NONE;
        NodeId handle = has_tree ? PhraseSheet_handle(v, tree) : NONE;
        if (handle != NONE)
            return SAY(v, _("in {1} it is the right side of {2}"),
                       Show_sentence(v, (*parse)->request.sentence),
                       Show_production(v, (*parse)->tree.nodes.at[handle].production));
    }
    return (Line){0};
}

static Line conflict_example(const View *v) {
    return v->c->table && v->c->table->conflicts.count > 0
               ? Show_conflict(v, v->c->table->conflicts.at[0])
               : (Line){0};
}

static Line prefix_example(const View *v) {
    const Automaton *a = Lr_of(v->c)->automaton;
    return a ? Show_sentence(v, Automaton_prefix(v->arena, a, a->states.count - 1)) : (Line){0};
}

static Line example_of(const View *v, const char *key) {
    static const struct {
        const char *key;
        Line (*make)(const View *v);
    } EXAMPLES[] = {{"production", production_example},
                    {"terminal", terminal_example},
                    {"nonterminal", nonterminal_example},
                    {"sentence", sentence_example},
                    {"end", end_example},
                    {"augment", augment_example},
                    {"nullable", nullable_example},
                    {"first", first_example},
                    {"follow", follow_example},
                    {"select", select_example},
                    {"item", item_example},
                    {"state", kernel_example},
                    {"kernel", kernel_example},
                    {"closure", closure_example},
                    {"goto", goto_example},
                    {"shift", shift_example},
                    {"reduce", reduce_example},
                    {"handle", handle_example},
                    {"conflict", conflict_example},
                    {"prefix", prefix_example}};
    for (uint32_t i = 0; i < COUNT_OF(EXAMPLES) && !v->c->method->hides_grammar; i++)
        if (Text_equal(EXAMPLES[i].key, key))
            return EXAMPLES[i].make(v);
    return (Line){0};
}

static Line definition(const View *v, const Term *term) {
    return SAY(v, "*{1}:* {2}", Show_text(v, term->words.at[0]), Show_text(v, term->text));
}

void Terms_write(Document *d, const View *v, const char *text) {
    Glossary glossary = Glossary_read(v->arena, &v->lesson->library);
    Heap order = {0};
    for (uint32_t i = 0; i < glossary.count; i++)
        Heap_push(v->arena, &order, Term_find(&glossary.at[i], text), i);
    for (bool is_among_others = false; order.count > 0;) {
        HeapEntry next = Heap_pop(&order);
        if (next.cost == NONE && !is_among_others)
            Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("Other terms")));
        is_among_others = next.cost == NONE;
        Line line = definition(v, &glossary.at[next.value]);
        Line example = example_of(v, glossary.at[next.value].key);
        if (example.count > 0)
            Line_list(v, &line, " ", SAY(v, _("Here: {1}."), example));
        Document_text(d, v, line);
    }
}
