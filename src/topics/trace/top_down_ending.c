#include "topics/trace/top_down_ending.h"

#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/derive/derivation_sheet.h"
#include "topics/derive/tree_report.h"
#include "topics/grammar/grammar_sheet.h"

static Line output_of(const View *v) {
    enum { MOST = 40 };
    Line line = {0};
    for (uint32_t i = 0; i < MIN(v->parse->used.count, v->is_screen ? MOST : NONE); i++)
        Line_list(v, &line, " ", Show_production_number(v, v->parse->used.at[i]));
    return v->is_screen ? Line_head(v, line, MOST) : line;
}

Line TopDownEnding_reason(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Derivation.* The output {1} lists the productions in the order of their use, "
                 "each for the leftmost nonterminal: a leftmost derivation."),
               output_of(v));
}

Scene TopDownEnding_scene(const View *v) {
    TreePicture picture = TreePicture_whole(v, &v->parse->tree);
    Sheet *derivation =
        DerivationSheet_make(v, &v->parse->tree, LEFTMOST, (Derived){.productions = NONE});
    return (Scene){.columns = {{derivation ? derivation : GrammarSheet_make(v), NULL},
                               {TreePicture_sheet(v, &picture, NULL), NULL}}};
}

void TopDownEnding_print(Document *d, const View *v, Sheet *trace) {
    if (trace)
        Document_sheet(d, v, trace);
    Line outcome = Reason_outcome(v, v->parse);
    Line_list(v, &outcome, " ", Reason_of_step(v));
    Document_text(d, v, outcome);
    if (v->parse->outcome != OUTCOME_ACCEPTED)
        return;
    TreeReport_write_derivations(d, v, &v->parse->tree, LEFTMOST);
    TreeReport_write_tree(d, v, &v->parse->tree);
}

void TopDownEnding_json(Json *j, const View *v) {
    Json_numbers(Json_key(j, "output"), v->parse->used);
}
