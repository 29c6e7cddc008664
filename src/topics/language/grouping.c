#include "topics/language/grouping.h"

#include "base/translation.h"
#include "model/derive/derive.h"
#include "present/show.h"
#include "topics/derive/tree_report.h"
#include "tutor/lesson.h"

enum { MOST_SENTENCES = 3000, WORK_ON_SENTENCES = 500000, MOST_WORK = 8000000 };

typedef VEC(Range) Ranges;

/* Gives the part of the sentence that each node derives. */
static Ranges phrases_of(Arena *arena, const Tree *tree) {
    Indices nodes = Tree_walk(arena, tree, LEFTMOST);
    Ranges phrases = {NEW_ARRAY(arena, Range, tree->nodes.count), tree->nodes.count, 0};
    uint32_t place = 0;
    FOR_EACH (const NodeId, id, nodes) {
        phrases.at[*id].first = place;
        place += tree->nodes.at[*id].symbol < tree->g->end;
        phrases.at[*id].end = place;
    }
    for (uint32_t i = nodes.count; i-- > 0;)
        for (NodeId child = tree->nodes.at[nodes.at[i]].first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling)
            phrases.at[nodes.at[i]].end = phrases.at[child].end;
    return phrases;
}

static bool overlap(Range a, Range b) {
    return a.first < b.first && b.first < a.end && a.end < b.end;
}

/* Two phrases compete for an operand if they overlap and the other grammar has no phrase of each.
 * A phrase that a rewriting has merely added or dropped, such as "+ b", begins with no operand. */
static bool find_overlap(Arena *arena, Regrouping *found) {
    Ranges declared = phrases_of(arena, &found->parses[0]->tree);
    Ranges own = phrases_of(arena, &found->parses[1]->tree);
    FOR_EACH (const Range, mine, own) {
        bool begins_alike = false;
        bool ends_alike = false;
        const Range *rival = NULL;
        for (NodeId id = 0; id < declared.count; id++) {
            const Range *theirs = &declared.at[id];
            if (found->parses[0]->tree.nodes.at[id].production == NONE)
                continue;
            begins_alike |= theirs->first == mine->first;
            ends_alike |= theirs->end == mine->end;
            rival = overlap(*theirs, *mine) || overlap(*mine, *theirs) ? theirs : rival;
        }
        if (rival && begins_alike && ends_alike) {
            found->phrases[0] = *rival;
            found->phrases[1] = *mine;
            return true;
        }
    }
    return false;
}

static bool regroups(Arena *arena, const Construction *declared, const Grammar *g, Symbols sentence,
                     Regrouping *found) {
    ParseRequest request = {0};
    FOR_EACH (const SymbolId, terminal, sentence)
        PUSH(arena, request.sentence,
             Grammar_find_terminal(declared->g, Grammar_name(g, *terminal)));
    if (Indices_find(&request.sentence, NONE) != NONE)
        return false;
    found->parses[0] = declared->method->parse(arena, declared, request);
    if (found->parses[0]->outcome != OUTCOME_ACCEPTED)
        return false;
    found->parses[1] = Derive_find(arena, g, sentence, 1);
    return found->parses[1]->outcome == OUTCOME_ACCEPTED && find_overlap(arena, found);
}

const Regrouping *Regrouping_find(Arena *arena, const Lesson *lesson, const Grammar *g) {
    if (lesson->g->draft->precedences.count == 0 || g->draft->precedences.count > 0)
        return NULL;
    const Construction *declared = Method_build(
        arena, Registry_find(lesson->catalog->registry, "lalr1"), lesson->plain, (BuildOptions){0});
    if (declared->table->settlements.count == 0)
        return NULL;
    FirstSentences first =
        ShortSentences_first(arena, (LanguageSource){g, NULL}, MOST_SENTENCES, WORK_ON_SENTENCES);
    uint64_t most_work = Arena_budget(arena)->work + MOST_WORK;
    Regrouping found;
    for (uint32_t i = 0; i < first.list.count && Arena_budget(arena)->work < most_work; i++) {
        Arena *scratch = Arena_new(arena);
        if (regroups(scratch, declared, g, first.list.at[i], &found))
            return Arena_copy(arena, &found, sizeof found);
        Arena_free(scratch);
    }
    return NULL;
}

Line Regrouping_line(const View *view, const Regrouping *regrouping, const Rivalry *r) {
    const Parse *own = regrouping->parses[1];
    View v = View_of_grammar(*view, own->tree.g);
    Line phrases[2];
    for (int side = 0; side < 2; side++) {
        Range phrase = regrouping->phrases[side];
        phrases[side] = Show_symbols(
            &v, (Symbols){own->request.sentence.at + phrase.first, phrase.end - phrase.first, 0});
    }
    bool is_declared_first = regrouping->phrases[0].first < regrouping->phrases[1].first;
    return SAY(&v,
               is_declared_first
                   ? _("*The operators are grouped differently.* In  {1}  the declarations join  "
                       "{2}  on the left first, but {4} joins  {3}  on the right.")
                   : _("*The operators are grouped differently.* In  {1}  the declarations join  "
                       "{2}  on the right first, but {4} joins  {3}  on the left."),
               Show_symbols(&v, own->request.sentence), phrases[0], phrases[1], r->names[1]);
}

void Regrouping_write(Document *d, const View *v, const Regrouping *regrouping, const Rivalry *r) {
    Document_text(d, v, Regrouping_line(v, regrouping, r));
    for (int side = 0; side < 2; side++) {
        View own = View_of_grammar(*v, regrouping->parses[side]->tree.g);
        Document_text(d, v, SAY(v, _("The tree by {1}:"), r->names[side]));
        TreeReport_write_tree(d, &own, &regrouping->parses[side]->tree);
    }
}
