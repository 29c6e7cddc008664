/* What the comparison of two languages has found. */
#include "topics/tools.h"

#include <inttypes.h>

#include "model/language/two_trees.h"
#include "present/document.h"
#include "present/json.h"
#include "present/show.h"
#include "topics/derive/tree_report.h"

Line LanguageReport_witness(const View *view, const Equivalence *e, const Rivalry *r, int side) {
    View v = View_of_grammar(*view, e->grammars[side]);
    Symbols sentence = e->only[side].own->request.sentence;
    if (e->described[side] && !e->described[1 - side])
        return SAY(&v, _("*Missing:* {1} is in the language, but {2} does not derive it."),
                   Show_symbols(&v, sentence), r->names[1 - side]);
    if (e->described[1 - side] && !e->described[side])
        return SAY(&v, _("*Too much:* {1} is not in the language, but {2} derives it."),
                   Show_symbols(&v, sentence), r->names[side]);
    if (sentence.count == 0)
        return SAY(&v, _("The empty sentence is derived by {1}, but not by {2}."), r->names[side],
                   r->names[1 - side]);
    return SAY(&v, _("The sentence  {3}  is derived by {1}, but not by {2}."), r->names[side],
               r->names[1 - side], Show_symbols(&v, sentence));
}

Line LanguageReport_verdict(const View *v, const Equivalence *e) {
    switch (e->verdict) {
    case LANGUAGES_DIFFER:
        return Line_prose(v, _("*The languages differ.*"));
    case LANGUAGES_ALIKE:
        return Line_prose(v, _("*The language is the same:* the useful rules are the same, but for "
                               "their names and order."));
    case LANGUAGES_FINITE:
        return Line_prose(
            v, _("*The language is the same:* it is finite, and every sentence was compared."));
    case LANGUAGES_REGULAR:
        return Line_prose(v, _("*The language is the same:* both are regular, and no word tells "
                               "their automata apart."));
    case LANGUAGES_UNDECIDED:
        break;
    }
    Line line = Show_count(v,
                           _("*No difference was found,* which is no proof. All sentences up to "
                             "length {1} were compared."),
                           Equivalence_up_to(e));
    if (e->longer > 0)
        Line_list(v, &line, " ", Show_count(v, _("Longer ones tried: {1}."), e->longer));
    return line;
}

static Line sentence_count(const View *v, uint64_t count) {
    return Line_of(v, ROLE_WORD,
                   count == UINT64_MAX ? "≥ 10^19" : Text_format(v->arena, "%" PRIu64, count));
}

static Sheet *lengths_sheet(const View *v, const Equivalence *e, const Rivalry *r) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Sentences, length by length")), 4);
    SHEET_HEAD(sheet, Line_prose(v, _("length")), r->names[0], r->names[1]);
    sheet->flush_right = 7;
    for (uint32_t length = 0; length < e->lengths.count; length++) {
        const LengthCount *count = &e->lengths.at[length];
        if (count->sentences[0] > 0 || count->sentences[1] > 0)
            SHEET_ADD(sheet, Show_number(v, length), sentence_count(v, count->sentences[0]),
                      sentence_count(v, count->sentences[1]),
                      Line_prose(v, count->is_same ? _("the same ones") : _("not the same")));
    }
    return sheet;
}

/* The tree of a machine's grammar is a chain, which is the run. */
static Line run_of(const View *v, const Tree *tree) {
    Indices derivation = Tree_derivation(v->arena, tree, LEFTMOST);
    Line line = Show_symbol(v, v->g->start);
    FOR_EACH (const ProductionId, p, derivation) {
        Symbols rhs = Grammar_rhs(v->g, *p);
        if (rhs.count > 0)
            Line_list(v, &line, " ",
                      CAT(v, Show_sign(v, "-"),
                          rhs.count > 1 ? Show_symbol(v, rhs.at[0]) : Show_empty(v),
                          Show_sign(v, "→ "), Show_symbol(v, LAST(rhs))));
    }
    return SAY(v, _("Its run: {1}"), line);
}

static void write_witness(Document *d, const View *v, const Equivalence *e, const Rivalry *r,
                          int side) {
    const Witness *witness = &e->only[side];
    View own = View_of_grammar(*v, e->grammars[side]);
    View other = View_of_grammar(*v, e->grammars[1 - side]);
    Document_text(d, v, LanguageReport_witness(v, e, r, side));
    bool is_shown = !e->described[side] && (side == 1 || !r->hides_first);
    if (is_shown && own.g->draft->is_of_machine)
        Document_text(d, v, run_of(&own, &witness->own->tree));
    else if (is_shown)
        TreeReport_write_tree(d, &own, &witness->own->tree);
    if (witness->culprit != NONE && !own.g->draft->is_of_machine)
        Document_text(d, v,
                      SAY(v,
                          _("The fault is in {1}: without it this sentence is gone, and no word of "
                            "the language up to length {2} is."),
                          Show_production(&own, witness->culprit),
                          Show_number(v, Equivalence_up_to(e))));
    if (!witness->other && witness->lacked == NONE)
        return;
    Line why = witness->other
                   ? TreeReport_failure(&other, witness->other)
                   : SAY(v, _("There is no terminal {1}."), Show_symbol(&own, witness->lacked));
    Document_text(d, v, SAY(v, _("With {1}: {2}"), r->names[1 - side], why));
}

void LanguageReport_write(Document *d, const View *v, const Equivalence *e, const Rivalry *r,
                          bool with_steps) {
    Document_text(d, v, LanguageReport_verdict(v, e));
    for (int side = 0; side < 2; side++)
        if (e->only[side].own)
            write_witness(d, v, e, r, side);
    Sheet *lengths = lengths_sheet(v, e, r);
    if (with_steps && lengths->row_count > 0)
        Document_titled_sheet(d, v, lengths);
}

Line LanguageReport_first_words(const View *v, LanguageSource source) {
    enum { COUNT = 6, WORK = 60000, WIDTH = 60 };
    FirstSentences first = ShortSentences_first(v->arena, source, COUNT, WORK);
    View own = View_of_grammar(*v, source.g);
    Line line = {0};
    uint32_t shown = 0;
    for (; shown < first.list.count && Line_width(line) < WIDTH; shown++)
        Line_list(v, &line, ";  ", Show_symbols(&own, first.list.at[shown]));
    if (shown == 0)
        return first.is_whole
                   ? Line_prose(v, _("It has no sentence."))
                   : Show_count(v, _("It has no sentence shorter than {1}."), first.lengths);
    if (!first.is_whole && shown == first.list.count && shown < COUNT)
        Line_list(v, &line, ";  ", Show_count(v, _("no other is shorter than {1}"), first.lengths));
    else if (!first.is_whole || shown < first.list.count)
        Line_list(v, &line, ";  ", Show_sign(v, "…"));
    return SAY(v, _("*Shortest sentences:* {1}"), line);
}

LanguageCheck LanguageCheck_make(Arena *arena, LanguageSource own, const SetNotation *language) {
    LanguageCheck check = {
        Equivalence_of(arena, own, LanguageSource_described(language), SEARCH_THOROUGH), NONE,
        NULL};
    if (!own.described && !own.g->draft->is_of_machine)
        check.ambiguous_length = Equivalence_ambiguous_length(arena, check.equivalence, 0);
    if (check.ambiguous_length != NONE)
        check.ambiguity = TwoTrees_find(arena, own.g);
    return check;
}

static void write_ambiguity(Document *d, const View *v, const LanguageCheck *check) {
    if (check->ambiguous_length == NONE) {
        Document_text(d, v,
                      Show_count(v, _("No sentence up to length {1} has two trees."),
                                 Equivalence_up_to(check->equivalence)));
        return;
    }
    Line line = Show_count(v, _("*The grammar is ambiguous,* first at length {1}."),
                           check->ambiguous_length);
    if (check->ambiguity)
        Line_list(v, &line, " ",
                  SAY(v, _("{1} has more than one tree."),
                      Show_sentence(v, check->ambiguity->request.sentence)));
    Document_text(d, v, line);
    if (check->ambiguity)
        TreeReport_write_two(d, v, check->ambiguity->trees.list.at);
}

void LanguageCheck_write(Document *d, const View *v, const LanguageCheck *check, Line name,
                         bool with_steps) {
    const Equivalence *e = check->equivalence;
    Document_text(
        d, v,
        SAY(v, _("*The language, as it was read:* {1}"), Show_text(v, e->described[1]->text)));
    Document_text(d, v, LanguageReport_first_words(v, LanguageSource_described(e->described[1])));
    LanguageReport_write(d, v, e, &(Rivalry){.names = {name, Line_prose(v, _("the language"))}},
                         with_steps);
    View own = View_of_grammar(*v, e->grammars[0]);
    if (!e->described[0] && !own.g->draft->is_of_machine)
        write_ambiguity(d, &own, check);
}

void LanguageReport_json(Json *j, const Equivalence *e) {
    const Grammar *g = j->g;
    const char *verdict = e->verdict == LANGUAGES_DIFFER ? "different" : "undecided";
    Json_begin(Json_key(Json_on_new_line(j), "equivalence"), "{");
    Json_string(Json_key(j, "verdict"), Equivalence_is_proved(e) ? "same" : verdict);
    Json_number(Json_key(j, "up_to"), Equivalence_up_to(e));
    for (int side = 0; side < 2; side++) {
        const Parse *own = e->only[side].own;
        j->g = e->grammars[side];
        Json_key(j, side == 0 ? "only_first" : "only_second");
        if (own)
            Json_names(j, own->request.sentence.at, own->request.sentence.count);
        else
            Json_raw(j, "null");
    }
    j->g = g;
    Json_end(j, "}");
}
