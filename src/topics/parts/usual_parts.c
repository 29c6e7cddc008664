#include "topics/parts/usual_parts.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/finding/finders.h"
#include "topics/marking/markers.h"
#include "topics/marking/own_sets.h"
#include "topics/marking/trace_marking.h"
#include "topics/parts/forms.h"
#include "topics/table/table_phase.h"
#include "topics/trace/recovery_steps.h"

static void find_sets(Finder *f, const View *v, WorkPart *part) {
    SetKind kind = SetForm_kind(part->kind);
    SetKind other = kind == SET_FIRST ? SET_FOLLOW : SET_FIRST;
    OwnSets right = OwnSets_make(v->arena, v->c);
    WantedSets rival = {other, OwnSets_subjects(v->c, other), right.sets[other]};
    SetFinding_find(f, v, part, (WantedSets){kind, OwnSets_subjects(v->c, kind), right.sets[kind]},
                    kind == SET_SELECT ? NULL : &rival);
}

static Credit mark_sets(Marking *m, const View *v, const WorkPart *part) {
    return SetMarking_mark(m, v, SetForm_kind(part->kind), part->sets);
}

static Line name_of_first(const View *v) {
    return OwnSets_name(v, SET_FIRST, NONE);
}

static Line name_of_follow(const View *v) {
    return OwnSets_name(v, SET_FOLLOW, NONE);
}

static Line name_of_select(const View *v) {
    return OwnSets_name(v, SET_SELECT, NONE);
}

static bool has_first(const View *v) {
    return v->c->first;
}

static bool has_follow(const View *v) {
    return v->c->follow;
}

static bool has_select(const View *v) {
    return Ll_of(v->c)->selects;
}

#define SET_SLOTS                                                                                  \
    .weight = 1, .content = CONTENT_SETS, .find = find_sets, .mark = mark_sets, .form = &SET_FORM

const PartKind FIRST_PART = {SET_SLOTS, .key = "first", .name = name_of_first,
                             .is_asked = has_first};
const PartKind FOLLOW_PART = {SET_SLOTS, .key = "follow", .name = name_of_follow,
                              .is_asked = has_follow};
const PartKind SELECT_PART = {SET_SLOTS, .key = "select", .name = name_of_select,
                              .is_asked = has_select};

static Line name_of_contexts(const View *v) {
    return Line_prose(v, _("Contexts"));
}

static bool has_contexts(const View *v) {
    return Ll_of(v->c)->contexts;
}

static const PartKind CONTEXTS_PART = {.key = "contexts",
                                       .weight = 1,
                                       .content = CONTENT_SETS,
                                       .is_optional = true,
                                       .name = name_of_contexts,
                                       .is_asked = has_contexts,
                                       .find = SetFinding_find_contexts,
                                       .mark = SetMarking_mark_contexts,
                                       .form = &CONTEXT_FORM};

static Line name_of_items(const View *v) {
    return Line_prose(v, _("Item sets"));
}

static bool has_items(const View *v) {
    return Lr_of(v->c)->automaton;
}

static const PartKind ITEMS_PART = {.key = "items",
                                    .weight = WEIGHT_OF_ITEMS,
                                    .content = CONTENT_ITEMS,
                                    .name = name_of_items,
                                    .is_asked = has_items,
                                    .find = ItemFinding_find,
                                    .mark = ItemMarking_mark,
                                    .form = &ITEM_FORM};

const PartKind TABLE_PART = {.key = "table",
                             .weight = WEIGHT_OF_TABLE,
                             .content = CONTENT_TABLE,
                             .name = TablePhase_name,
                             .find = TableFinding_find,
                             .mark = TableMarking_mark,
                             .form = &TABLE_FORM};

static Line name_of_verdict(const View *v) {
    return Line_prose(v, _("Verdict"));
}

static void find_verdict(Finder *f, const View *v, WorkPart *part) {
    const Method *method = v->c->method;
    const char *name = method->class_name ? method->class_name : method->name;
    WrittenVerdict verdict = WrittenVerdict_read(
        f->writing, &f->paper, f->lines, strrchr(name, ' ') ? strrchr(name, ' ') + 1 : name);
    part->verdict = verdict.said;
    if (verdict.said == SAYS_NOTHING || (verdict.is_unnamed && !f->is_sure))
        return;
    Finder_take(f, part, verdict.lines);
    /* One sentence may give the verdicts of several tasks. */
    FOR_EACH (const uint32_t, line, verdict.lines) {
        f->paper.at[*line].is_taken = f->is_sure;
        f->paper.at[*line].content = CONTENT_WORKING;
    }
    part->status = verdict.said == SAYS_UNCLEAR ? PART_UNREAD : PART_READ;
}

const PartKind VERDICT_PART = {.key = "verdict",
                               .weight = 1,
                               .content = CONTENT_VERDICT,
                               .name = name_of_verdict,
                               .find = find_verdict,
                               .mark = TableMarking_mark_verdict,
                               .form = &VERDICT_FORM};

Line UsualParts_parse_title(const View *v) {
    return Show_parse_title(v, v->parse);
}

bool UsualParts_is_parsed(const View *v) {
    return !v->parse->is_refused;
}

static void find_trace(Finder *f, const View *v, WorkPart *part) {
    TraceFinding_find(f, v, part, v->parse->errors.count > 0 ? RECOVERY_WORDS : NULL);
}

static const PartKind TRACE_PART = {TRACE_SLOTS, .find = find_trace, .mark = TraceMarking_mark,
                                    .form = &TRACE_FORM};

static Line name_of_derivation(const View *v) {
    return SAY(v, _("Derivation of {1}"), Show_sentence(v, v->parse->request.sentence));
}

const PartKind DERIVATION_PART = {.key = "derivation",
                                  .weight = 1,
                                  .content = CONTENT_DERIVATION,
                                  .is_of_parse = true,
                                  .is_optional = true,
                                  .name = name_of_derivation,
                                  .find = TraceFinding_find_derivations,
                                  .mark = DerivationMarking_mark,
                                  .form = &DERIVATION_FORM};

const PartKind *const TABLE_PARTS[] = {
    &FIRST_PART, &FOLLOW_PART,  &SELECT_PART, &CONTEXTS_PART,   &ITEMS_PART,
    &TABLE_PART, &VERDICT_PART, &TRACE_PART,  &DERIVATION_PART, NULL};
