#include "model/cyk/triangle.h"

const StepKind STEP_CYK_ENTRY = {"entry"};
const StepKind STEP_CYK_EMPTY = {"empty cell"};

typedef struct {
    History *history;
    Triangle *t;
    CykEntryId *latest;   /* by symbol: its latest entry, or NONE */
    CykEntryId *on_right; /* by symbol: its entry in the right part, if it is there */
} Filler;

Stretch Triangle_stretch(const Triangle *t, uint32_t cell) {
    Stretch stretch = {cell, 1};
    for (; stretch.from + stretch.length > t->input.count; stretch.length++)
        stretch.from -= t->input.count - stretch.length + 1;
    return stretch;
}

CykEntryId Triangle_find(const Triangle *t, Stretch stretch, SymbolId symbol) {
    FOR_RANGE (entry, Triangle_entries(t, Triangle_cell(t, stretch)))
        if (Triangle_symbol(t, entry) == symbol)
            return entry;
    return NONE;
}

static void add(Filler *f, CykEntry entry) {
    Triangle *t = f->t;
    CykEntryId *latest = &f->latest[Grammar_lhs(t->g, entry.production)];
    if (*latest != NONE && *latest >= LAST(t->cell_starts))
        return;
    *latest = t->entries.count;
    entry.born = History_record(f->history, &STEP_CYK_ENTRY, *latest, t->cell_starts.count - 1);
    PUSH(f->history->arena, t->entries, entry);
}

static void fill_from_terminal(Filler *f, Stretch stretch) {
    const Grammar *g = f->t->g;
    SymbolId terminal = f->t->input.at[stretch.from];
    Indices uses = terminal == NONE ? (Indices){0} : Grammar_uses(g, terminal);
    FOR_EACH (const CoreId, use, uses)
        if (Grammar_rhs(g, Core_production(g, *use)).count == 1)
            add(f, (CykEntry){stretch, Core_production(g, *use), NONE, NONE, 0});
}

/* Tries each A -> B C with B in the left cell and C in the right one. */
static void fill_from_pair(Filler *f, Stretch stretch, Range lefts, Range rights) {
    const Grammar *g = f->t->g;
    FOR_RANGE (right, rights)
        f->on_right[Triangle_symbol(f->t, right)] = right;
    uint32_t work = 0;
    FOR_RANGE (left, lefts) {
        Indices uses = Grammar_uses(g, Triangle_symbol(f->t, left));
        work += uses.count;
        FOR_EACH (const CoreId, use, uses) {
            SymbolId second = Core_next(g, *use + 1);
            CykEntryId right = second == NONE ? NONE : f->on_right[second];
            if (right >= rights.first && right < rights.end && Core_production(g, *use) != 0)
                add(f, (CykEntry){stretch, Core_production(g, *use), left, right, 0});
        }
    }
    Budget_spend(Arena_budget(f->history->arena), 1 + work / 4);
}

static void fill(Filler *f, Stretch stretch) {
    Triangle *t = f->t;
    if (stretch.length == 1)
        fill_from_terminal(f, stretch);
    for (uint32_t split = 1; split < stretch.length; split++) {
        Range lefts = Triangle_entries(t, Triangle_cell(t, (Stretch){stretch.from, split}));
        if (lefts.first == lefts.end)
            continue;
        Range rights = Triangle_entries(
            t, Triangle_cell(t, (Stretch){stretch.from + split, stretch.length - split}));
        if (rights.first < rights.end)
            fill_from_pair(f, stretch, lefts, rights);
    }
    uint32_t cell = t->cell_starts.count - 1;
    if (LAST(t->cell_starts) == t->entries.count)
        History_record(f->history, &STEP_CYK_EMPTY, cell, cell);
    PUSH(f->history->arena, t->cell_starts, t->entries.count);
}

const Triangle *Triangle_build(History *history, const Grammar *g, Symbols input) {
    enum { SPLITS_PER_UNIT_OF_WORK = 4, LONGEST_COUNTED = 100000 };
    Arena *arena = history->arena;
    /* There are n^3 / 6 splits. Charging for them first refuses a hopeless input at once. */
    uint64_t n = MIN(input.count, LONGEST_COUNTED);
    Budget_spend(Arena_budget(arena), n * n * n / 6 / SPLITS_PER_UNIT_OF_WORK);
    Triangle *t = NEW(arena, Triangle);
    *t = (Triangle){.g = g, .input = input};
    Filler f = {history, t, Arena_nones(arena, g->symbols.count),
                Arena_nones(arena, g->symbols.count)};
    PUSH(arena, t->cell_starts, 0);
    for (uint32_t length = 1; length <= input.count; length++) {
        for (uint32_t from = 0; from + length <= input.count; from++)
            fill(&f, (Stretch){from, length});
        History_end_group(history);
    }
    return t;
}
