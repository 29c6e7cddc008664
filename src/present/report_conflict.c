#include "present/report_conflict.h"

#include "model/lr/lr_table.h"
#include "present/reason.h"
#include "present/report_advice.h"
#include "present/report_cause.h"
#include "present/show.h"
#include "present/show_lr.h"

enum { MOST_ITEMS = 5, CONTEXT = 30 };

Line Report_conflict_name(const View *v, Cell cell) {
    Indices entries = {0};
    Table_find(v->arena, v->c->table, cell, false, &entries);
    return SAY(v, _("{1} holds {2}"), Show_cell(v, cell), Show_actions(v, entries));
}

Line Report_action_in_words(const View *v, EntryId entry) {
    Action action = Table_action(v->c->table, entry);
    if (action.kind == ACTION_PREDICT)
        return Show_production(v, action.target);
    if (action.kind == ACTION_REDUCE)
        return CAT(v, Show_action(v, action), Show_sign(v, " ("), Show_production(v, action.target),
                   Show_sign(v, ")"));
    return Show_action(v, action);
}

static void write_place(Document *d, const View *v, const Explanation *x, Indices entries) {
    Line column = Show_lookahead(v, x->cell.column);
    if (Construction_is_ll(v->c)) {
        Document_text(d, v,
                      SAY(v,
                          _("With {1} on top of the stack and {2} next, the parser cannot choose "
                            "between these productions:"),
                          Show_row(v, x->cell.row), column));
        return;
    }
    const Automaton *a = v->c->automaton;
    Line kind = Reason_conflict_kind(v, entries);
    Line state = Show_state(v, a, x->cell.row);
    Line where = x->cell.row == 0
                     ? SAY(v, _("The parser is in {1} at the start."), state)
                     : SAY(v, _("The viable prefix {1} leads to {2}."),
                           Show_sentence(v, Automaton_prefix(v->arena, a, x->cell.row)), state);
    Line_list(v, &where, " ",
              v->c->table->by_state
                  ? SAY(v, _("There, these items make {1}:"), kind)
                  : SAY(v, _("There, with {1} next, these items make {2}:"), column, kind));
    Document_text(d, v, where);
}

/* Many lookaheads would hide the item, and the one that matters is named above. */
static Line clashing_item(const View *v, ItemId item) {
    const Automaton *a = v->c->automaton;
    uint32_t lookaheads = Sets_size(v->c->la->sets, Item_lookaheads(a, item));
    return lookaheads > (v->short_names ? 12 : 4) ? Show_core(v, a->items.at[item].core)
                                                  : Show_item(v, a, item);
}

static Sheet *clash_sheet(const View *v, Indices entries) {
    Sheet *sheet = Sheet_new(v, (Line){0}, 2);

    FOR_EACH (const EntryId, entry, entries) {
        Action action = Table_action(v->c->table, *entry);
        if (action.kind == ACTION_PREDICT) {
            SHEET_ADD(sheet, Show_production_number(v, action.target),
                      Show_production(v, action.target));
            continue;
        }
        Indices items = LrTable_items_behind(v->arena, v->c, *entry);
        for (uint32_t i = 0; i < MIN(items.count, MOST_ITEMS + 1); i++)
            SHEET_ADD(sheet, i == 0 ? Show_action(v, action) : (Line){0},
                      i == MOST_ITEMS ? Show_sign(v, "…") : clashing_item(v, items.at[i]));
    }
    return sheet;
}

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
        Line action = Report_action_in_words(v, example->entry);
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

void Report_conflict(Document *d, const View *v, const Explanation *x) {
    Indices entries = {0};
    FOR_EACH (const Example, example, x->examples)
        PUSH(v->arena, entries, example->entry);
    Document_line(d, v, BLOCK_SUBHEADING,
                  SAY(v, _("Conflict: {1}"), Report_conflict_name(v, x->cell)));
    write_place(d, v, x, entries);
    Document_sheet(d, v, clash_sheet(v, entries));
    write_examples(d, v, x);
    Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("Cause")));
    Report_cause(d, v, x);
    if (x->ambiguous)
        write_ambiguity(d, v, x);
    Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("What to try")));
    Report_advice(d, v, x);
}
