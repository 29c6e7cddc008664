#include "topics/classes/classify.h"

#include "model/language/two_trees.h"
#include "model/ll/full_ll.h"
#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "topics/tools.h"

typedef struct {
    const Catalog *catalog;
    ClassVerdict verdict;
} ClassJob;

static void note_first_conflict(Arena *arena, const Construction *c, ClassVerdict *verdict) {
    const Table *table = c->table;
    Cell cell = table->conflicts.count > 0 ? table->conflicts.at[0] : table->settlements.at[0].cell;
    Indices entries = {0};
    Table_find(arena, table, cell, table->conflicts.count == 0, &entries);
    verdict->row =
        c->top_down ? Construction_row_symbol(c, cell.row) : Construction_label(c, cell.row);
    verdict->lookahead = *Lookaheads_at(c->la, cell.column);
    for (int i = 0; i < 2; i++) {
        verdict->actions[i] = Table_action(table, entries.at[i]);
        if (verdict->actions[i].kind == ACTION_SHIFT)
            verdict->actions[i].target =
                table->by_state ? NONE : Construction_label(c, verdict->actions[i].target);
    }
}

static void decide_full_ll(Arena *arena, const Grammar *g, ClassVerdict *verdict) {
    FullLl full = FullLl_decide(arena, g, verdict->method->k);
    verdict->answer = full.is_in_class ? ANSWER_YES : ANSWER_NO;
    verdict->size = full.contexts;
    verdict->is_larger = full.has_more;
    verdict->row = full.symbol;
    verdict->lookahead = full.lookahead;
    for (int i = 0; i < 2; i++)
        verdict->actions[i] = (Action){ACTION_PREDICT, full.productions[i]};
}

/* Each table is thrown away at once, so that one class does not use up the room of the next. */
static void decide(Arena *arena, void *argument) {
    ClassJob *job = argument;
    ClassVerdict *verdict = &job->verdict;
    if (verdict->full_ll) {
        decide_full_ll(arena, job->catalog->g, verdict);
    } else {
        const Construction *c =
            Method_build(arena, verdict->method, job->catalog->g, job->catalog->options);
        verdict->answer = Construction_is_in_class(c) ? ANSWER_YES : ANSWER_NO;
        verdict->size = Table_row_count(c->table);
        verdict->conflicts = c->table->conflicts.count;
        verdict->settled = c->table->settlements.count;
        if (verdict->answer == ANSWER_NO)
            note_first_conflict(arena, c, verdict);
    }
}

/* A class that needs at least the states of the one before it would meet the same limit. */
static const struct {
    const char *method;
    bool full_ll;
    bool outgrows_last;
} CLASSES[CLASS_COUNT] = {
    {"ll1", false, false}, {"ll2", false, false},  {"full-ll2", true, false},
    {"lr0", false, false}, {"slr1", false, false}, {"lalr1", false, false},
    {"lr1", false, false}, {"lr2", false, true},
};

typedef struct {
    const Grammar *g;
    Classes *classes;
} AmbiguityJob;

static void look_for_two_trees(Arena *arena, void *argument) {
    const AmbiguityJob *job = argument;
    job->classes->ambiguity = TwoTrees_find(arena, job->g);
}

/* Of the classes that prove it unambiguous, LR(1) is the one that courses name. */
static void draw_conclusion(Arena *arena, const Grammar *g, Classes *classes) {
    for (uint32_t i = 0; i < CLASS_COUNT; i++)
        if (classes->verdicts[i].answer == ANSWER_YES &&
            (!classes->proof || Text_equal(CLASSES[i].method, "lr1")))
            classes->proof = classes->verdicts[i].method;
    if (!classes->proof &&
        Arena_try(arena, look_for_two_trees, &(AmbiguityJob){g, classes}) == STOP_CANCELLED)
        Budget_stop(Arena_budget(arena), STOP_CANCELLED);
}

/* Decides each class. It must be called within an attempt. */
static Classes classify_all(Arena *arena, const Catalog *catalog) {
    Classes classes = {0};
    Stop stop = STOP_NONE;
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        classes.verdicts[i] =
            (ClassVerdict){.method = Registry_find(catalog->registry, CLASSES[i].method),
                           .full_ll = CLASSES[i].full_ll};
        if (stop != STOP_NONE && CLASSES[i].outgrows_last)
            continue;
        ClassJob job = {catalog, classes.verdicts[i]};
        Arena *scratch = Arena_new(arena);
        stop = Arena_try(scratch, decide, &job);
        Arena_free(scratch);
        if (stop == STOP_CANCELLED)
            Budget_stop(Arena_budget(arena), stop);
        if (stop == STOP_NONE)
            classes.verdicts[i] = job.verdict;
    }
    draw_conclusion(arena, catalog->g, &classes);
    return classes;
}

static void classify(Arena *arena, void *argument) {
    Lesson *lesson = argument;
    Classes classes = classify_all(arena, lesson->catalog);
    lesson->classes = Arena_copy(arena, &classes, sizeof classes);
}

Stop Classify_lesson(Lesson *lesson) {
    return lesson->classes ? STOP_NONE : Arena_try(lesson->arena, classify, lesson);
}
