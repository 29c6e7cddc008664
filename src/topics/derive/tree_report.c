#include "topics/derive/tree_report.h"

#include <stdlib.h>

#include "grammar/recursion.h"
#include "model/derive/phrases.h"
#include "present/document.h"
#include "present/show.h"
#include "topics/derive/derivation_sheet.h"
#include "topics/grammar/flaw_report.h"

Line TreeReport_count(const View *v, const Trees *trees) {
    if (!trees->count)
        return Line_prose(v, _("It has infinitely many trees."));
    if (Text_equal(trees->count, "0"))
        return Line_prose(v, _("It is no sentence, so no choice would help."));
    /* The last two digits decide the plural, in a number that is too large to hold. */
    size_t digits = strlen(trees->count);
    unsigned long like =
        strtoul(trees->count + digits - MIN(digits, 2), NULL, 10) + (digits > 2 ? 100 : 0);
    return SAY(v, PLURAL("It has {1} tree.", "It has {1} trees.", like),
               Show_text(v, trees->count));
}

Line TreeReport_cycle(const View *v, const Trees *trees) {
    Recursion recursion = Recursion_find(v->arena, v->g, RECURSION_CYCLE);
    Indices witness = recursion.recursive[trees->cycle]
                          ? Recursion_witness(v->arena, v->g, &recursion, trees->cycle)
                          : (Indices){0};
    Line cycle =
        witness.count > 0 ? FlawReport_recursion(v, witness) : Show_symbol(v, trees->cycle);
    bool has_rest = false;
    FOR_EACH (const CoreId, core, witness)
        has_rest = has_rest || Core_next(v->g, *core + 1) != NONE;
    if (has_rest)
        Line_list(v, &cycle, " ⇒* ", Show_symbol(v, trees->cycle));
    return SAY(v, _("A tree can go round {1} any number of times, without one more terminal."),
               cycle);
}

Line TreeReport_sentence(const View *v, Symbols sentence) {
    return Line_head(v, Show_sentence(v, sentence), v->is_screen ? 50 : NONE);
}

static Line how_far(const View *v, const Parse *parse) {
    enum { CONTEXT = 12 };
    Symbols input = parse->request.sentence;
    uint32_t at = parse->error_position;
    if (at == input.count)
        return Line_prose(v, _("It ends too soon."));
    Line wrong = Show_symbol(v, input.at[at]);
    if (at == 0)
        return SAY(v, _("Nothing that the grammar derives begins with {1}."), wrong);
    Line right = Show_symbols(v, (Symbols){input.at + at - MIN(at, CONTEXT), MIN(at, CONTEXT), 0});
    return SAY(v, _("It can begin with {1}, but then {2} cannot come."),
               at > CONTEXT ? CAT(v, Show_sign(v, "… "), right) : right, wrong);
}

Line TreeReport_failure(const View *v, const Parse *parse) {
    if (parse->expected.count == 0)
        return Line_prose(v, _("The grammar derives no sentence at all."));
    Line line = how_far(v, parse);
    Line_list(v, &line, " ",
              SAY(v, _("What could come there: {1}."), Show_symbol_list(v, parse->expected)));
    return line;
}

Line TreeReport_parting(const View *v, const Tree *trees) {
    Parting parting = Phrases_parting(v->arena, &trees[0], &trees[1]);
    Line ways[2];
    for (int side = 0; side < 2; side++) {
        ProductionId p = trees[side].nodes.at[parting.nodes[side]].production;
        ways[side] = p == NONE ? Line_prose(v, _("none")) : Show_production(v, p);
    }
    return SAY(
        v,
        _("*Where they part.* Derived from the left, they first differ at step {1}, at the {2} "
          "in brackets. The production for it is {3} in one tree, and {4} in the other."),
        Show_number(v, parting.productions + 1),
        Show_symbol(v, trees[0].nodes.at[parting.nodes[0]].symbol), ways[0], ways[1]);
}

void TreeReport_pictures(const View *v, const Tree *trees, TreePicture pictures[2]) {
    Parting parting = Phrases_parting(v->arena, &trees[0], &trees[1]);
    for (int side = 0; side < 2; side++) {
        pictures[side] = TreePicture_whole(v, &trees[side]);
        TreePicture_point_at(v, &pictures[side], parting.nodes[side]);
    }
}

void TreeReport_write_tree(Document *d, const View *v, const Tree *tree) {
    TreePicture picture = TreePicture_whole(v, tree);
    if (picture.is_cut)
        Document_text(d, v, Line_prose(v, _("The tree is too large for the page.")));
    else
        d->put(d, v, &(Block){.kind = BLOCK_TREES, .trees = &picture, .number = 1});
}

void TreeReport_write_two(Document *d, const View *v, const Tree *trees) {
    TreePicture pictures[2];
    TreeReport_pictures(v, trees, pictures);
    Document_text(d, v, TreeReport_parting(v, trees));
    if (!pictures[0].is_cut && !pictures[1].is_cut)
        d->put(d, v, &(Block){.kind = BLOCK_TREES, .trees = pictures, .number = 2});
}

void TreeReport_write_derivations(Document *d, const View *v, const Tree *tree, Side first) {
    SheetPair both = DerivationSheet_both(v, tree, first);
    if (both.upper)
        Document_piece(d, v, "derivation", both.upper);
    if (both.lower)
        Document_piece(d, v, "derivation", both.lower);
    const Sheet *last = both.lower && both.lower->footer.count > 0 ? both.lower : both.upper;
    if (last && last->footer.count > 0)
        d->put(d, v,
               &(Block){.kind = BLOCK_TEXT, .line = last->footer.at[0], .piece = "derivation"});
}
