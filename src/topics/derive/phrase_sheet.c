#include "topics/derive/phrase_sheet.h"

#include "model/derive/phrases.h"
#include "present/show.h"

typedef struct {
    Sheet sheet;
    const Tree *tree;
    Symbols form;
    TreePhrases phrases;
} PhraseSheet;

/* Gives NULL for a single leaf, and for a tree that no rightmost derivation makes. */
static const TreePhrase *handle_of(const View *v, const Tree *tree, TreePhrases phrases) {
    if (!Tree_has_derivation(v->arena, tree, RIGHTMOST))
        return NULL;
    FOR_EACH (const TreePhrase, phrase, phrases)
        if (phrase->is_simple)
            return phrase;
    return NULL;
}

static Line words_of(const View *v, Symbols form, Range leaves) {
    return leaves.first == leaves.end
               ? Show_empty(v)
               : Show_sentence(v, (Symbols){form.at + leaves.first, leaves.end - leaves.first, 0});
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const PhraseSheet *self = (const PhraseSheet *)sheet;
    const TreePhrase *phrase = &self->phrases.at[row];
    bool is_handle = row == sheet->focus_row;
    cells[0] = CAT(v, Show_light(v, is_handle ? LIGHT_NEW : LIGHT_NONE),
                   words_of(v, self->form, phrase->leaves));
    cells[1] = Show_symbol(v, self->tree->nodes.at[phrase->node].symbol);
    if (phrase->is_simple)
        cells[2] = Line_prose(v, is_handle ? _("simple; the handle") : _("simple"));
}

Sheet *PhraseSheet_make(const View *v, const Tree *tree) {
    PhraseSheet *self = SHEET_NEW(PhraseSheet, v, Line_prose(v, _("Phrases")), 3);
    Sheet *sheet = &self->sheet;
    self->tree = tree;
    self->form = Tree_form(v->arena, tree);
    self->phrases = Phrases_of_tree(v->arena, tree);
    SHEET_HEAD(sheet, CAT(v, Show_light(v, LIGHT_NONE), Line_prose(v, _("phrase"))),
               Line_prose(v, _("from")));
    sheet->make = make_row;
    sheet->row_count = self->phrases.count;
    const TreePhrase *handle = handle_of(v, tree, self->phrases);
    sheet->focus_row = handle ? (uint32_t)(handle - self->phrases.at) : NONE;
    Sheet_steady(sheet, v->at.step);
    return sheet;
}

NodeId PhraseSheet_handle(const View *v, const Tree *tree) {
    const TreePhrase *handle = handle_of(v, tree, Phrases_of_tree(v->arena, tree));
    return handle ? handle->node : NONE;
}

Line PhraseSheet_reason(const View *v, const Tree *tree) {
    const TreePhrase *handle = handle_of(v, tree, Phrases_of_tree(v->arena, tree));
    if (!handle && tree->nodes.at[tree->root].production != NONE)
        return Line_prose(v,
                          _("*Phrases.* A phrase is all the leaves below one inner node. It is "
                            "simple if one production makes it. There is no handle: that is what a "
                            "rightmost derivation makes last, and none makes this tree."));
    if (!handle)
        return Line_prose(
            v, _("*Phrases.* The start symbol alone has none, since no production has been used."));
    return SAY(v,
               _("*Phrases.* A phrase is all the leaves below one inner node. It is simple if one "
                 "production makes it. The leftmost simple phrase is the handle, which a bottom-up "
                 "parser reduces next: {1}, by {2}."),
               words_of(v, Tree_form(v->arena, tree), handle->leaves),
               Show_production(v, tree->nodes.at[handle->node].production));
}
