/* A conflict, told in the order of an exam answer: where, examples, cause, and what to try. */

#include "present/show.h"
#include "topics/conflicts/advice.h"
#include "topics/conflicts/cure.h"
#include "topics/conflicts/cure_report.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"
#include "topics/table/verdict.h"
#include "topics/tools.h"

enum { CONTEXT = 30 };

/* The sentence, with a dot where the parser stands. */
static Line sentence_at_conflict(const View *v, const Example *example) {
    Symbols sentence = example->parse->request.sentence;
    uint32_t position = example->parse->moves.at[example->move].position;
    uint32_t first = position - MIN(position, CONTEXT);
    Line line = first > 0 ? Show_sign(v, "…") : (Line){0};
    for (uint32_t i = first; i <= MIN(sentence.count, position + CONTEXT); i++) {
        if (i == position)
            Line_list(v, &line, " ", Show_sign(v, v->notation->dot));
        if (i < sentence.count)
            Line_list(v, &line, " ",
                      i == position + CONTEXT ? Show_sign(v, "…") : Show_symbol(v, sentence.at[i]));
    }
    return line;
}

static void write_examples(Document *d, const View *v, const Explanation *x) {
    Document_line(d, v, BLOCK_SUBHEADING,
                  SAY(v, _("Examples (the parser is at the {1})"), Show_sign(v, v->notation->dot)));
    for (uint32_t i = 0; i < x->examples.count; i++) {
        const Example *example = &x->examples.at[i];
        Line action = Show_action_in_words(v, example->entry);
        Line line =
            example->parse
                ? SAY(v, _("{1} is right for  {2}"), action, sentence_at_conflict(v, example))
                : SAY(v, _("{1} is right for no sentence: no parse ever takes it here."), action);
        d->put(d, v, &(Block){.kind = BLOCK_ITEM, .line = line, .number = i + 1});
    }
}

static void write_ambiguity(Document *d, const View *v, const Explanation *x) {
    TreePicture trees[2];
    TreePicture_of_readings(v, (const Parse *const[]){x->readings[0].parse, x->readings[1].parse},
                            trees);
    Document_text(
        d, v,
        SAY(v,
            _("*The grammar is ambiguous.* The sentence  {1}  has two trees, and their parses part "
              "in this cell. Both are right, so no amount of lookahead can choose between them."),
            sentence_at_conflict(v, &x->readings[0])));
    if (trees[0].short_chains)
        Document_text(
            d, v,
            SAY(v, _("Drawn is the part in which they differ; {1} is a chain of single children."),
                Show_text(v, "┊")));
    Block block = {.kind = BLOCK_TREES, .trees = trees, .number = 2};
    for (int side = 0; side < 2; side++)
        block.captions[side] = SAY(
            v, _("with {1}:"), Show_action(v, Table_action(v->c->table, x->readings[side].entry)));
    d->put(d, v, &block);
}

static void write_cause(Document *d, const View *v, const Explanation *x) {
    TableKind_of(v)->write_cause(d, v, x);
    CureReport_write(d, v, x);
    if (Advice_blames_useless(v, x))
        Document_text(
            d, v,
            Line_prose(v, _("*Useless symbols.* At most one of the actions is ever right here. The "
                            "others are called for by productions that no sentence uses.")));
    else if (!x->cure && !x->ambiguous && Explanation_real_actions(x) > 1)
        Document_text(
            d, v,
            Show_count(v,
                       x->ll_cause == LL_LEFT_RECURSION
                           ? _("Ambiguity: none found up to {1} pairs of partial trees.")
                           : _("Each action is right for some sentence. Ambiguity: none found up "
                               "to {1} pairs of partial trees. The grammar may be ambiguous all "
                               "the same, or it may need more lookahead."),
                       x->most_pairs));
}

/* Gives the last of the methods that are tried against the conflict. */
static const Method *strongest(const View *v) {
    const Method *method = v->c->method;
    while (method->stronger)
        method = Cure_stronger(v->lesson->catalog, method);
    return method;
}

static void advise_method(Document *d, const View *v, const Explanation *x) {
    if (x->cure) {
        Line name = Show_method(v, x->cure->method);
        Document_item(
            d, v,
            SAY(v,
                x->cure->table->conflicts.count == 0
                    ? _("Use {1}: it is the weakest method without this conflict, and it has no "
                        "other.")
                    : _("Use {1}: it is the weakest method without this conflict, though it has "
                        "others."),
                name));
    } else if (x->undecided) {
        Document_item(
            d, v,
            SAY(v,
                _("Whether {1} or a stronger method helps is not decided: its table meets a "
                  "limit."),
                Show_method(v, x->undecided)));
    } else if (!Explanation_is_incurable(x) && v->c->method->stronger) {
        Document_item(d, v,
                      SAY(v, _("More lookahead does not help, up to {1}."),
                          Show_text(v, Method_class(strongest(v)))));
    }
}

static void write_advice(Document *d, const View *v, const Explanation *x) {
    if (Advice_blames_useless(v, x)) {
        Advice_to_transform(d, v, _("Remove the useless symbols ({1})."),
                            &(Transformation){TRANSFORM_USELESS}, 1);
        return;
    }
    advise_method(d, v, x);
    TableKind_of(v)->write_advice(d, v, x);
    if (x->ambiguous)
        Document_item(
            d, v,
            Line_prose(v,
                       _("Rewrite the grammar so that only the tree that you mean is left: for "
                         "operators, one nonterminal for each level of precedence; for an optional "
                         "tail, one for the forms that are complete. No stronger method helps.")));
}

void ConflictReport_write(Document *d, const View *v, const Explanation *x) {

    Document_line(d, v, BLOCK_SUBHEADING, SAY(v, _("Conflict: {1}"), Show_conflict(v, x->cell)));
    TableKind_of(v)->write_clash(d, v, x);
    write_examples(d, v, x);
    Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("Cause")));
    write_cause(d, v, x);
    if (x->ambiguous)
        write_ambiguity(d, v, x);
    Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("What to try")));
    write_advice(d, v, x);
}

Stop ConflictReport_write_all(Document *d, const View *v) {
    Document_text(d, v, Verdict_of_table(v));
    Stop stop = STOP_NONE;
    for (uint32_t i = 0; i < v->c->table->conflicts.count && stop == STOP_NONE; i++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        const Explanation *x = Cure_explain(scratch.arena, v->lesson->catalog, v->c,
                                            v->c->table->conflicts.at[i], &stop);
        if (x)
            ConflictReport_write(d, &scratch, x);
        Arena_free(scratch.arena);
    }
    return stop;
}
