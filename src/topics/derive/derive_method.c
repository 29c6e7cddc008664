#include "topics/derive/derive_method.h"

#include "model/derive/derive.h"
#include "present/show.h"
#include "topics/derive/tree_phase.h"
#include "topics/grammar/grammar_phase.h"

static Line assignment(const View *v, const Task *task) {
    if (task->requests.count == 0)
        return Line_prose(v, _("*Task.* Give a sentence or a sentential form, to see its trees."));
    bool has_form = false;
    FOR_EACH (const ParseRequest, request, task->requests)
        has_form |= Derive_has_nonterminal(v->g, request->sentence);
    return SAY(v,
               has_form ? _("*Task.* Can {1} be derived? Give the trees, with their leftmost and "
                            "their rightmost derivations where these exist.")
                        : _("*Task.* Can {1} be derived? Give the trees, with their leftmost and "
                            "their rightmost derivations."),
               Show_requests(v, task));
}

static Line verdict(const View *v) {
    FOR_EACH (const Parse *const, parse, v->task->parses)
        if (Trees_are_several(&(*parse)->trees) &&
            !Derive_has_nonterminal(v->g, (*parse)->request.sentence))
            return Line_prose(
                v, _("*The grammar is ambiguous,* since a sentence has more than one tree."));
    return Line_prose(v, _("*Done.* Two trees for one sentence would show that the grammar is "
                           "ambiguous. No sentence here has two."));
}

const Method DERIVE_METHOD = {
    .key = "derive",
    .name = "Derivations",
    .title = N_("Derivations"),
    .k = 1,
    .takes_forms = true,
    .lacks_zero = true,
    .phases = {&GRAMMAR_PHASE},
    .parse = Derive_run,
    .parse_phases = {&TREE_PHASE},
    .assignment = assignment,
    .verdict = verdict,
};
