#include "topics/sets/set_skills.h"

#include "present/show.h"
#include "topics/sets/mistaken_sets.h"

const Misconception EMPTY_FORGOTTEN = {
    N_("This symbol can be empty, so the empty string is in its FIRST set too.")};

const Misconception END_IN_FIRST = {N_(
    "The end marker is never in FIRST. A string that is shorter than the lookahead stays short.")};

const Misconception EMPTY_FOR_END = {
    N_("Where the input ends, FOLLOW has the end marker. It never has the empty string, or a short "
       "string without the marker.")};

/* Gives the right answer with the marker behind each short string, or with it taken off. */
static Parts with_marker(const Diagnosis *d, bool is_added) {
    Parts parts = Diagnosis_copy_right(d);
    FOR_EACH (Part, part, parts) {
        Terminals *string = &part->string;
        if (is_added && string->length < d->c->la->k)
            string->at[string->length++] = d->c->g->end;
        else if (!is_added && string->length > 0 && string->at[string->length - 1] == d->c->g->end)
            string->at[--string->length] = 0;
    }
    return parts;
}

static void try_empty_for_end(Diagnosis *d) {
    Diagnosis_try(d, &EMPTY_FOR_END, with_marker(d, false));
    Parts parts = Diagnosis_copy_right(d);
    FOR_EACH (Part, part, parts)
        if (part->string.at[0] == d->c->g->end)
            part->string = (Terminals){0};
    Diagnosis_try(d, &EMPTY_FOR_END, parts);
}

static void try_end_in_first(Diagnosis *d) {
    Parts padded = with_marker(d, true);
    Diagnosis_try(d, &END_IN_FIRST, padded);
    Parts beside = Diagnosis_copy_right(d);
    PUSH(d->arena, beside, {.string = {1, {d->c->g->end}}});
    Diagnosis_try(d, &END_IN_FIRST, beside);
}

void SetSkills_ask(Quiz *quiz, const Skill *skill) {
    Indices symbols = {0};
    FOR_RANGE (symbol, quiz->c->g->nonterminals)
        PUSH(quiz->arena, symbols, symbol);
    Quiz_ask_together(quiz, skill, symbols);
}

Line SetSkills_look_at(const View *v, Indices productions) {
    enum { MOST = 5 };
    Line line = {0};
    for (uint32_t i = 0; i < MIN(productions.count, MOST); i++)
        if (i == 0 || productions.at[i] != productions.at[i - 1])
            Line_list(v, &line, ", ", Show_production(v, productions.at[i]));
    if (productions.count > MOST)
        Line_put(v, &line, ROLE_SIGN, ", …");
    return SAY(v, _("Look at {1}."), line);
}

static Line first_question(const View *v, const Question *q) {
    return SAY(v, _("*What is {1}?*"), Show_first(v, Show_symbol(v, q->subject)));
}

static const char *first_example(const View *v) {
    return Text_format(v->arena, _("write like: %s"),
                       v->c->la->k > 1 ? "xy, x, eps"
                                       : (v->c->first->nullable_apart ? "x, y" : "x, y, eps"));
}

static Parts first_answer(Arena *arena, const Task *task, const Question *q) {
    const Construction *c = task->c;
    SetId set = First_of_symbol(c->first, q->subject);
    return Parts_of_set(
        arena, c, c->first->nullable_apart ? Sets_minus(c->la->sets, set, c->la->only_empty) : set);
}

/* Where "nullable" stands beside FIRST, a nullable symbol may still be given the empty string. */
static Parts first_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                             Parts right) {
    (void)right;
    const First *first = task->c->first;
    return first->nullable_apart && first->nullable[q->subject] != NONE
               ? Parts_filter(arena, given, Parts_of(arena, (Part){0}), false)
               : given;
}

static Line first_rule(const View *v) {
    return Line_prose(
        v,
        _("Take what each right side can begin with. Where a symbol can be empty, look at the next "
          "one too."));
}

static Line first_where(const View *v, const Question *q) {
    return SetSkills_look_at(v, Grammar_alternatives(v->g, q->subject));
}

static void first_diagnose(Diagnosis *d) {
    const First *first = d->c->first;
    Lookaheads *la = d->c->la;
    SymbolId symbol = d->question->subject;
    try_end_in_first(d);
    if (!first->nullable_apart)
        Diagnosis_try_set(d, &EMPTY_FORGOTTEN,
                          Sets_minus(la->sets, First_of_symbol(first, symbol), la->only_empty));
    for (int alone = 0; alone < 2; alone++) {
        SetId set = MistakenSets_work_out(d, &first->passes, &NULLABLE_OPAQUE, alone);
        Diagnosis_try_set(d, &NULLABLE_OPAQUE, set);
        if (first->nullable[symbol] != NONE)
            Diagnosis_try_set(d, &NULLABLE_OPAQUE, Sets_union(la->sets, set, la->only_empty));
    }
}

const Skill FIRST_SKILL = {
    .key = "first",
    .name = N_("FIRST sets"),
    .subject = SUBJECT_NONTERMINAL,
    .question = first_question,
    .shape = SHAPE_SET,
    .example = first_example,
    .answer = first_answer,
    .rule = first_rule,
    .where = first_where,
    .normalize = first_normalize,
    .diagnose = first_diagnose,
};

static Line follow_question(const View *v, const Question *q) {
    return SAY(v, _("*What is {1}?*"), Show_follow(v, Show_symbol(v, q->subject)));
}

const char *SetSkills_example_with_end(const View *v) {
    const char *set =
        Text_format(v->arena, v->c->la->k > 1 ? "xy, x%s" : "x, y, %s", v->notation->end);
    return Text_format(v->arena, _("write like: %s"), set);
}

static Parts follow_answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_set(arena, task->c, GrowingSets_final(&task->c->follow->sets, q->subject));
}

static Line follow_rule(const View *v) {
    return Line_prose(
        v, _("Wherever the symbol stands on a right side, take FIRST of what comes after it, and "
             "then of FOLLOW of the left side. The end marker follows the start symbol."));
}

static Line follow_where(const View *v, const Question *q) {
    Indices productions = {0};
    FOR_EACH (const CoreId, use, Grammar_uses(v->g, q->subject))
        PUSH(v->arena, productions, Core_production(v->g, *use));
    if (productions.count == 0)
        return Line_prose(v, _("It stands on no right side."));
    return SetSkills_look_at(v, productions);
}

static void follow_diagnose(Diagnosis *d) {
    static const Misconception *const RULES[] = {&EMPTY_IN_FOLLOW, &END_FORGOTTEN, &NULLABLE_OPAQUE,
                                                 &FOLLOW_NOT_PASSED, &FOLLOW_BACKWARDS};
    const Construction *c = d->c;
    SetId right = GrowingSets_final(&c->follow->sets, d->question->subject);
    Diagnosis_try_set(d, &EMPTY_IN_FOLLOW, Sets_union(c->la->sets, right, c->la->only_empty));
    try_empty_for_end(d);
    MistakenSets_try_without_end(d);
    Diagnosis_try_set(d, &END_FORGOTTEN,
                      Sets_minus(c->la->sets, right, First_of_symbol(c->first, c->g->end)));
    for (uint32_t i = 0; i < COUNT_OF(RULES); i++)
        for (int alone = 0; alone < 2; alone++)
            Diagnosis_try_set(d, RULES[i], MistakenSets_work_out(d, c->follow, RULES[i], alone));
}

const Skill FOLLOW_SKILL = {
    .key = "follow",
    .name = N_("FOLLOW sets"),
    .subject = SUBJECT_NONTERMINAL,
    .question = follow_question,
    .shape = SHAPE_SET,
    .example = SetSkills_example_with_end,
    .answer = follow_answer,
    .rule = follow_rule,
    .where = follow_where,
    .diagnose = follow_diagnose,
};

static Line nullable_question(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("*Which nonterminals are nullable?*"));
}

/* Shows how to write a list of nonterminals. */
static const char *example_of_symbols(const View *v) {
    (void)v;
    return _("write like: X, Y; or none");
}

static Parts nullable_answer(Arena *arena, const Task *task, const Question *q) {
    (void)q;
    Parts parts = {0};
    FOR_RANGE (symbol, task->c->g->nonterminals)
        if (task->c->first->nullable[symbol] != NONE)
            PUSH(arena, parts, {.id = symbol});
    return parts;
}

static Line nullable_rule(const View *v) {
    return Line_prose(v, _("A nonterminal is nullable if one of its right sides is empty, or has "
                           "only nullable symbols."));
}

static Line nullable_where(const View *v, const Question *q) {
    (void)q;
    return Line_prose(
        v, _("Begin with the empty productions; a right side with a terminal never counts."));
}

const Skill NULLABLE_SKILL = {
    .key = "nullable",
    .is_since_format_2 = true,
    .name = N_("nullable symbols"),
    .subject = SUBJECT_NOTHING,
    .question = nullable_question,
    .shape = SHAPE_SYMBOLS,
    .example = example_of_symbols,
    .answer = nullable_answer,
    .rule = nullable_rule,
    .where = nullable_where,
};
