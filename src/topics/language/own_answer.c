#include "topics/language/own_answer.h"

#include "model/language/two_trees.h"
#include "present/document.h"
#include "present/show.h"
#include "read/exercise_reader.h"
#include "read/text/decode.h"
#include "topics/derive/tree_report.h"
#include "topics/table/verdict.h"

static bool has_only_terminals_of(const Grammar *own, const Grammar *g) {
    for (SymbolId terminal = 0; terminal < own->end; terminal++)
        if (Grammar_find_terminal(g, Grammar_name(own, terminal)) == NONE)
            return false;
    return true;
}

const Lesson *OwnAnswer_read(Arena *arena, const Lesson *lesson, const char *file, Bytes bytes,
                             const char *encoding, Diagnostics *diagnostics) {
    static const SymbolStyle STYLES[] = {SYMBOLS_GUESS, SYMBOLS_COMPACT, SYMBOLS_SPACED};
    ReadOptions options = {.encoding = Decode_is_evident(bytes) ? NULL : encoding};
    for (uint32_t i = COUNT_OF(STYLES); i-- > 0;) {
        Diagnostics unheard = Diagnostics_make(arena);
        const Grammar *g =
            Exercise_read(arena, file, bytes,
                          (ReadOptions){.symbols = STYLES[i], .encoding = options.encoding},
                          &unheard)
                ->g;
        if (g && has_only_terminals_of(g, Lesson_language(lesson).g))
            options.symbols = STYLES[i];
    }
    Exercise *exercise = NEW(arena, Exercise);
    const Exercise *written = Exercise_read(arena, file, bytes, options, diagnostics);
    if (written->lacks_grammar)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Write one rule a line, such as: S -> a S b | c"),
                          _("there is no production in this file"));
    exercise->g = written->g;
    LessonRequest request = {.registry = lesson->catalog->registry,
                             .library = {"/nowhere", ""},
                             .file = file,
                             .settings = Notation_settings(arena, &lesson->wanted)};
    return Lesson_of_exercise(arena, &request, exercise, diagnostics);
}

const OwnAnswer *OwnAnswer_judge(Arena *arena, const Lesson *lesson, const Task *task,
                                 const char *file, Bytes bytes, const char *encoding,
                                 Diagnostics *diagnostics) {
    const Lesson *own = OwnAnswer_read(arena, lesson, file, bytes, encoding, diagnostics);
    return own ? OwnAnswer_of(arena, lesson, task, own) : NULL;
}

/* Where %nonassoc forbids some sentences of the task's grammar, an answer may do without them. */
static const Equivalence *compare(Arena *arena, const Lesson *lesson, const Grammar *own,
                                  Thoroughness thoroughness) {
    LanguageSource answer = {own, NULL};
    const Equivalence *e = Equivalence_of(arena, Lesson_language(lesson), answer, thoroughness);
    if (e->verdict != LANGUAGES_DIFFER || e->described[0] ||
        lesson->g->draft->precedences.count == 0 ||
        !Transform_is_possible(arena, lesson->plain, TRANSFORM_LAYERS))
        return e;
    const Grammar *layered =
        Transform_apply(arena, lesson->plain, TRANSFORM_LAYERS, &(Rewrites){0});
    const Equivalence *declared =
        Equivalence_of(arena, (LanguageSource){layered, NULL}, answer, thoroughness);
    return declared->verdict == LANGUAGES_DIFFER ? e : declared;
}

const OwnAnswer *OwnAnswer_of(Arena *arena, const Lesson *lesson, const Task *task,
                              const Lesson *own) {
    OwnAnswer *answer = NEW(arena, OwnAnswer);
    *answer = (OwnAnswer){
        .task = task, .own = own, .language = compare(arena, lesson, own->g, SEARCH_THOROUGH)};
    /* A top-down grammar cannot group to the left, so its trees are not held against it. */
    if (task->target && !task->target->top_down && answer->language->verdict != LANGUAGES_DIFFER)
        answer->regrouping = Regrouping_find(arena, lesson, own->g);
    if (task->target)
        answer->c = Method_build(arena, task->target, own->g, (BuildOptions){0});
    if ((!answer->c || !Construction_is_in_class(answer->c)) && !own->g->draft->is_of_machine)
        answer->ambiguity = TwoTrees_find(arena, own->g);
    return answer;
}

Rivalry OwnAnswer_rivalry(const View *v, const OwnAnswer *answer) {
    return (Rivalry){{Line_prose(v, answer->language->described[0] ? _("the language")
                                                                   : _("the task's grammar")),
                      Line_prose(v, _("your grammar"))},
                     answer->task->method->hides_grammar};
}

static View own_view(const View *v, const OwnAnswer *answer) {
    View own = View_make(v->arena, answer->own, v->charset);
    return answer->c ? View_of(own, answer->c) : own;
}

Line OwnAnswer_conflicts(const View *v, const OwnAnswer *answer) {
    View own = own_view(v, answer);
    Line line = Verdict_of_table(&own);
    if (answer->c->table->conflicts.count > 0)
        Line_list(v, &line, " ",
                  SAY(v, "{1}.", Show_conflict(&own, answer->c->table->conflicts.at[0])));
    return line;
}

Line OwnAnswer_ambiguity(const View *v, const OwnAnswer *answer) {
    View own = own_view(v, answer);
    return SAY(v, _("*Your grammar is ambiguous:* {1} has more than one tree."),
               Show_sentence(&own, answer->ambiguity->request.sentence));
}

void OwnAnswer_write(Document *d, const View *v, const OwnAnswer *answer) {
    View own = own_view(v, answer);
    Rivalry rivalry = OwnAnswer_rivalry(v, answer);
    bool is_right = OwnAnswer_is_right(answer);
    const char *praise =
        Equivalence_is_proved(answer->language) ? _("Right.") : _("Right, as far as can be seen.");
    Document_text(d, v,
                  Line_of(v, is_right ? ROLE_GOOD : ROLE_BAD, is_right ? praise : _("Not yet.")));
    LanguageReport_write(d, v, answer->language, &rivalry, false);
    if (answer->c)
        Document_text(d, v, OwnAnswer_conflicts(v, answer));
    if (answer->regrouping)
        Regrouping_write(d, v, answer->regrouping, &rivalry);
    if (answer->ambiguity) {
        Document_text(d, v, OwnAnswer_ambiguity(v, answer));
        TreeReport_write_two(d, &own, answer->ambiguity->trees.list.at);
    }
    Lines flaws = OwnAnswer_suits_method(answer) || !answer->c->top_down ? (Lines){0}
                                                                         : FlawReport_lines(&own);
    FOR_EACH (const Line, flaw, flaws)
        Document_item(d, v, *flaw);
}

bool OwnAnswer_is_right(const OwnAnswer *answer) {
    return answer->language->verdict != LANGUAGES_DIFFER && OwnAnswer_suits_method(answer) &&
           !answer->regrouping;
}

Line OwnAnswer_at_a_glance(const View *v, const char *text) {
    const Lesson *own = OwnAnswer_read(v->arena, v->lesson, "-", (Bytes){text, strlen(text)}, NULL,
                                       &(Diagnostics){.arena = v->arena});
    if (!own)
        return (Line){0};
    OwnAnswer answer = {.task = v->task,
                        .own = own,
                        .language = compare(v->arena, v->lesson, own->g, SEARCH_QUICK)};
    Rivalry rivalry = OwnAnswer_rivalry(v, &answer);
    Line line = {0};
    for (int side = 0; side < 2; side++)
        if (answer.language->only[side].own)
            Line_list(v, &line, " ", LanguageReport_witness(v, answer.language, &rivalry, side));
    return line.count > 0 ? line : LanguageReport_verdict(v, answer.language);
}
