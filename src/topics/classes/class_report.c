/* The classes of a grammar, as a sheet and as JSON. */
#include "topics/classes/classify.h"
#include "topics/tools.h"

#include "present/show.h"
#include "topics/table/table_kind.h"

static Line verdict_action(const View *v, Action action) {
    if (action.kind == ACTION_PREDICT)
        return Show_production_number(v, action.target);
    bool has_state = action.kind == ACTION_SHIFT && action.target != NONE;
    return Show_verb(v, Verb_of(action.kind), has_state ? Show_number(v, action.target) : (Line){0},
                     action.target);
}

static Line first_conflict(const View *v, const ClassVerdict *verdict) {
    bool is_ll = verdict->method->top_down;
    Lookahead lookahead = verdict->lookahead;
    Line row = is_ll ? Show_symbol(v, verdict->row) : Show_state_labelled(v, verdict->row);
    if (lookahead.length > 0)
        row = CAT(v, Show_sign(v, "["), row, Show_sign(v, ", "),
                  Show_symbols(v, (Symbols){lookahead.at, lookahead.length, 0}), Show_sign(v, "]"));
    return SAY(v, is_ll ? _("{1}: productions {2}, {3}") : "{1}: {2}/{3}", row,
               verdict_action(v, verdict->actions[0]), verdict_action(v, verdict->actions[1]));
}

static Line conflicts_of(const View *v, const ClassVerdict *verdict) {
    if (verdict->answer == ANSWER_YES)
        return (Line){0};
    /* The search through the contexts ends at the first conflict. */
    if (verdict->full_ll)
        return SAY(v, _("{1} or more"), Show_number(v, 1));
    if (verdict->settled == 0)
        return Show_number(v, verdict->conflicts);
    return SAY(v, _("{1} (+{2} settled)"), Show_number(v, verdict->conflicts),
               Show_number(v, verdict->settled));
}

Sheet *ClassReport_sheet(const View *v, const Classes *classes) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Classes")), 5);
    SHEET_HEAD(sheet, Line_prose(v, _("Class")), {0}, Line_prose(v, _("Size")),
               Line_prose(v, _("Conflicts")), Line_prose(v, _("First cell in conflict")));
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        const ClassVerdict *verdict = &classes->verdicts[i];
        Line name = Show_text(v, Method_class(verdict->method));
        if (verdict->answer == ANSWER_UNDECIDED) {
            SHEET_ADD(sheet, name, Line_of(v, ROLE_QUIET, _("not decided")),
                      Line_prose(v, _("past a limit")));
            continue;
        }
        bool is_in = verdict->answer == ANSWER_YES;
        Line size = verdict->method->table->size(v, verdict->size);
        SHEET_ADD(sheet, name, Line_of(v, is_in ? ROLE_GOOD : ROLE_BAD, is_in ? _("yes") : _("no")),
                  verdict->is_larger ? SAY(v, _("{1} or more"), size) : size,
                  conflicts_of(v, verdict), is_in ? (Line){0} : first_conflict(v, verdict));
    }
    return sheet;
}

void ClassReport_json(Json *j, const Classes *classes) {
    static const char *const ANSWERS[] = {
        [ANSWER_UNDECIDED] = "null", [ANSWER_NO] = "false", [ANSWER_YES] = "true"};
    Json_begin(Json_key(Json_on_new_line(j), "classes"), "{");
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        const ClassVerdict *verdict = &classes->verdicts[i];
        const Method *method = verdict->method;
        const char *name = method->class_name ? method->class_name : method->name;
        Json_raw(Json_key(j, name), ANSWERS[verdict->answer]);
    }
    Json_end(j, "}");
    const char *unproved = classes->ambiguity ? "true" : "null";
    Json_raw(Json_key(j, "ambiguous"), classes->proof ? "false" : unproved);
}

Line ClassReport_conclusion(const View *v, const Classes *classes) {
    if (classes->proof)
        return SAY(v, _("*The grammar is unambiguous,* since it is {1}."),
                   Show_text(v, Method_class(classes->proof)));
    if (classes->ambiguity)
        return SAY(v, _("*The grammar is ambiguous:* {1} has more than one tree."),
                   Show_symbols(v, classes->ambiguity->request.sentence));
    return Line_prose(v, _("*Whether the grammar is ambiguous is not decided:* no class shows that "
                           "it is not, and no sentence with two trees was found."));
}

const Method *ClassReport_method(const Classes *classes, uint32_t row) {
    return classes->verdicts[row].method;
}
