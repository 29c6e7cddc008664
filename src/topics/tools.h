/* What a front end can ask about any lesson, without knowing its methods. The rest it asks of the
 * tables in a Method. */
#ifndef LRTUTOR_TOPICS_TOOLS_H
#define LRTUTOR_TOPICS_TOOLS_H

#include "model/language/equivalence.h"
#include "present/document.h"
#include "present/json.h"
#include "present/scene.h"
#include "tutor/catalog.h"
#include "tutor/comparison.h"
#include "tutor/method.h"
#include "tutor/shown.h"

typedef struct OwnAnswer OwnAnswer;

/* What the two grammars are called: by their files, or as "the task's grammar". */
typedef struct {
    Line names[2];
    bool hides_first; /* so its trees are not drawn */
} Rivalry;

/* The grammar: its classes, its flaws, its transformations and the words for it. */

Sheet *GrammarSheet_make(const View *v);

/* Fills in the lesson's `classes`, unless it has them. Gives the limit that it met, if any. */
Stop Classify_lesson(Lesson *lesson);
Sheet *ClassReport_sheet(const View *v, const Classes *classes);
/* Writes the member "classes". Its keys are the same in every language. */
void ClassReport_json(Json *j, const Classes *classes);
/* Says whether the grammar is ambiguous, as far as that is known. */
Line ClassReport_conclusion(const View *v, const Classes *classes);
/* Gives the method of a row of that sheet. */
const Method *ClassReport_method(const Classes *classes, uint32_t row);
/* Useless symbols, cycles, left recursion and common prefixes, each with its witness. */
Lines FlawReport_lines(const View *v);
Line Rewriting_name(const View *v, Transformation kind);
Line Rewriting_reason(const View *v, const Rewrite *r, uint32_t index);
/* The grammar before the edit and after it. */
Scene Rewriting_scene(const View *v, const Rewrite *r, uint32_t edit);
void Rewriting_report(Document *d, const View *v, const Rewrite *r, bool steps);
/* Gives false after reporting what keeps the view's grammar from being transformed so. */
bool Rewriting_is_possible(const View *v, Transformation kind, Diagnostics *diagnostics);
/* Lists the operators whose precedence the layers would need, or gives NULL. */
const char *Rewriting_undeclared(const View *v);
/* Says that the grammar has not become LL(1), if that was the goal; and else nothing. */
Line Rewriting_shortfall(const View *v, const Rewrite *r);
/* The terms that the text uses come first, in its order. The view is of a finished construction. */
void Terms_write(Document *d, const View *v, const char *text);

/* Two languages, and a student's own grammar. */

/* "first.g derives a b, and second.g does not." */
Line LanguageReport_witness(const View *view, const Equivalence *e, const Rivalry *r, int side);
Line LanguageReport_verdict(const View *v, const Equivalence *e);
void LanguageReport_write(Document *d, const View *v, const Equivalence *e, const Rivalry *r,
                          bool with_steps);
/* Writes the member "equivalence". */
void LanguageReport_json(Json *j, const Equivalence *e);
/* Writes the definition's class and each evaluation, if a task has any. */
void Evaluation_json(Json *j, const View *v);
/* Gives the last machine of a construction, or NULL if its method makes none. */
const Machine *MachineReport_result(const Construction *c);
/* Says whether the machine is deterministic and minimal. It must be called within an attempt. */
Line MachineReport_properties(const View *v, const Machine *m);
/* Gives a line of the first few sentences of a language. */
Line LanguageReport_first_words(const View *v, LanguageSource source);

/* A grammar held against a language in set notation, with all that is said of it. */
typedef struct {
    const Equivalence *equivalence;
    uint32_t ambiguous_length; /* or NONE */
    const Parse *ambiguity;    /* a sentence with two trees, or NULL */
} LanguageCheck;

/* This and the next must be called within an attempt. */
LanguageCheck LanguageCheck_make(Arena *arena, LanguageSource own, const SetNotation *language);
typedef struct Regrouping Regrouping;
/* Looks for a short sentence that `g` groups against the lesson's declarations. Gives NULL if none.
 */
const Regrouping *Regrouping_find(Arena *arena, const Lesson *lesson, const Grammar *g);
void LanguageCheck_write(Document *d, const View *v, const LanguageCheck *check, Line name,
                         bool with_steps);
void Regrouping_write(Document *d, const View *v, const Regrouping *regrouping, const Rivalry *r);
/* Does both. Gives NULL if the text cannot be read. */
const OwnAnswer *OwnAnswer_judge(Arena *arena, const Lesson *lesson, const Task *task,
                                 const char *file, Bytes bytes, const char *encoding,
                                 Diagnostics *diagnostics);
void OwnAnswer_write(Document *d, const View *v, const OwnAnswer *answer);
bool OwnAnswer_is_right(const OwnAnswer *answer);
/* Reads and judges a grammar that is still being typed, with little work. It must be called within
 * an attempt, and gives nothing if there are errors. */
Line OwnAnswer_at_a_glance(const View *v, const char *text);

/* Two methods side by side. The steps are the tables as a whole, each pair of rows that differ, and
 * each pair of moves of each parse. */

uint32_t ComparisonReport_step_count(const Comparison *comparison);
/* The first step of the next parse, or 0 after the last. */
uint32_t ComparisonReport_next_part(const Comparison *comparison, uint32_t step);
Line ComparisonReport_title(const View *v, const Comparison *comparison);
Scene ComparisonReport_scene(const View *v, const Comparison *comparison, uint32_t step);
Line ComparisonReport_reason(const View *v, const Comparison *comparison, uint32_t step);
void ComparisonReport_write(Document *d, const View *v, const Comparison *comparison);

/* A method that has a table: its size and its conflicts. */

/* "11 states", or for an LL table "3 rows". */
Line Verdict_size(const View *v, const Construction *c);
/* "ACTION[2, =] holds s6 and r5" */
Line Show_conflict(const View *v, Cell cell);
/* "s6", "r5 (R → L)", or in an LL table the production. */
Line Show_action_in_words(const View *v, EntryId entry);
void ConflictReport_write(Document *d, const View *v, const Explanation *x);
/* Writes the verdict on the view's table, and explains each conflict. Gives the limit met, if any.
 */
Stop ConflictReport_write_all(Document *d, const View *v);
/* Writes the member "explanations". Gives the limit that it met, if any. */
Stop ConflictJson_write(Json *j, const View *v);
/* The construction must be one of the catalog's. Gives NULL, with the reason in `stop`, at a limit.
 */
const Explanation *Cure_explain(Arena *arena, Catalog *catalog, const Construction *c, Cell cell,
                                Stop *stop);
/* Lists the single transformations after which the table has fewer conflicts. Only a grammar of a
 * course's size is tried. */
Indices Advice_helpful_transformations(const View *v);
/* Gives "state" or "row", for scripts. */
const char *Verdict_row_word(const Method *method);
/* These list the conflicts; or where none is left, the cells that precedence has settled. */
Sheet *ConflictList_sheet(const View *v);
Line ConflictList_note(const View *v, uint32_t row);

/* Finding a place in the lesson. */

typedef struct {
    Line name;
    Line text;
    TaskStep step; /* at which it is best seen */
    Fact asked;    /* to be explained there, if it has a kind */
} Find;

typedef VEC(Find) Finds;

enum { MOST_FINDS = 500 };

/* Finds a symbol, a state, the number of a production, or any part of one. */
Finds Search_all(const View *v, const char *text);
/* Gives the step for the state of this name, or NONE. */
TaskStep Search_state(const View *v, const char *text);

#endif
