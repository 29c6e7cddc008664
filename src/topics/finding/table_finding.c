/* Finds the table of a task, and settles how the student numbers productions and contexts. */
#include "topics/finding/finders.h"

#include "base/heap.h"
#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/table/table_check.h"
#include "tutor/practice/question.h"

/* A table is left to a person if more than one in so many of its cells cannot be read. */
enum { CELLS_FOR_A_SLIP = 10 };

Indices TableFinding_shifted_numbers(const View *v, int shift) {
    Indices numbers = {0};
    for (int number = 0; number <= (int)(v->g->productions.count + v->notation->first_number);
         number++) {
        uint32_t p = (uint32_t)(number - shift) - v->notation->first_number;
        PUSH(v->arena, numbers, p < v->g->productions.count ? p : NONE);
    }
    return numbers;
}

void TableFinding_adopt_numbers(Finder *f, const View *v, Indices numbers) {
    f->writing.numbers = numbers;
    f->has_numbers = true;
    uint32_t first = v->notation->first_number;
    bool is_usual = true;
    for (ProductionId p = 1; p < v->g->productions.count && numbers.count > 0; p++)
        is_usual = is_usual && p + first < numbers.count && numbers.at[p + first] == p;
    if (!is_usual)
        Work_assume(v, &f->work->assumed,
                    f->listed_numbers.count > 0
                        ? Line_prose(v, _("the productions are numbered as the answer lists them"))
                        : SAY(v, _("{1} is production {2}, and so on"), Show_production(v, 1),
                              Show_number(v, Indices_find(&numbers, 1))));
}

static Heading lookahead_of(const WrittenTable *table, const WrittenCell *cell) {
    return table->by_lookahead ? table->rows.at[cell->row].heading
                               : table->columns.at[cell->column].heading;
}

static const WrittenTable *read_table(const Finder *f, const Construction *c, Writing writing,
                                      Diagnostics *diagnostics) {
    writing.k = MAX(c->k, 1);
    TableSyntax syntax = {writing, c->top_down, c->k, Ll_of(c)->contexts != NULL, false};
    return WrittenTable_read(writing.arena, syntax, &f->paper, f->lines, diagnostics);
}

static uint32_t count_mistakes(const View *v, const Construction *c, const WrittenTable *table) {
    return TableCheck_make(v->arena, c, table).mistakes.count;
}

/* Tries digits as right sides, and the productions counted from one more and from one less. Such a
 * reading is taken if it does away with most of the mistakes. */
static const WrittenTable *with_best_numbers(Finder *f, const View *v, const WrittenTable *table) {
    enum { LEAST_GAIN = 3 };
    static const int SHIFTS[] = {0, 1, -1};
    uint32_t mistakes = count_mistakes(v, v->c, table);
    Indices numbers = f->writing.numbers;
    uint32_t tries = f->has_numbers || mistakes < 2 ? 1 : COUNT_OF(SHIFTS);
    for (uint32_t i = !v->c->top_down; i < tries && mistakes > 0; i++) {
        Diagnostics unheard = Diagnostics_make(v->arena);
        Writing writing = f->writing;
        writing.has_digit_sides = i == 0;
        writing.numbers = i == 0 ? numbers : TableFinding_shifted_numbers(v, SHIFTS[i]);
        const WrittenTable *other = read_table(f, v->c, writing, &unheard);
        if (!other || LEAST_GAIN * count_mistakes(v, v->c, other) > mistakes)
            continue;
        numbers = writing.numbers;
        table = other;
        break;
    }
    TableFinding_adopt_numbers(f, v, numbers);
    return table;
}

/* Counts the cells of the row that the right table has for this context, less the others. */
static int64_t agreement(const View *v, const WrittenTable *table, uint32_t row,
                         ContextId context) {
    const Table *right = v->c->table;
    int64_t count = -(int64_t)(Table_row(right, context).end - Table_row(right, context).first);
    FOR_EACH (const WrittenCell, cell, table->cells) {
        Heading column = lookahead_of(table, cell);
        if ((table->by_lookahead ? cell->column : cell->row) != row)
            continue;
        count--;
        FOR_RANGE (entry, Table_row(right, context)) {
            Terminals string = Terminals_of(v->c, right->entries.at[entry].column);
            count += memcmp(&string, &column.string, sizeof string) == 0 ? 2 : 0;
        }
    }
    return count;
}

/* The contexts may be numbered in any order, so each row gets the number of the one that it is most
 * like. Of equals it keeps its own. */
void TableFinding_match_contexts(const View *v, const WrittenTable *table) {
    enum { MOST_AGREEMENT = 1 << 30 };
    const Contexts *contexts = Ll_of(v->c)->contexts;
    uint32_t count = table->by_lookahead ? table->columns.count : table->rows.count;
    Heap pairs = {0};
    for (uint32_t row = 0; row < count; row++) {
        Heading *name =
            table->by_lookahead ? &table->columns.at[row].heading : &table->rows.at[row].heading;
        for (ContextId id = 0; id < contexts->list.count; id++)
            if (contexts->list.at[id].symbol == name->symbol)
                Heap_push(v->arena, &pairs,
                          (uint64_t)(MOST_AGREEMENT - 2 * agreement(v, table, row, id) -
                                     (contexts->list.at[id].number == MAX(name->context, 1)))
                                  << 32 |
                              id,
                          row);
        Budget_spend(Arena_budget(v->arena), 1 + table->cells.count);
        name->context = NONE;
    }
    bool *is_matched = NEW_ARRAY(v->arena, bool, contexts->list.count);
    while (pairs.count > 0) {
        HeapEntry pair = Heap_pop(&pairs);
        Heading *name = table->by_lookahead ? &table->columns.at[pair.value].heading
                                            : &table->rows.at[pair.value].heading;
        if (name->context != NONE || is_matched[(ContextId)pair.cost])
            continue;
        is_matched[(ContextId)pair.cost] = true;
        name->context = contexts->list.at[(ContextId)pair.cost].number;
    }
}

/* Where no heading tells, a table is left to a later task that it fits better. */
static bool is_for_later_task(const Finder *f, const View *v, uint32_t task,
                              const WrittenTable *table) {
    uint32_t mistakes = count_mistakes(v, v->c, table);
    for (uint32_t i = task + 1; i < v->lesson->tasks.count && mistakes > 0; i++) {
        const Construction *c = v->lesson->tasks.at[i]->c;
        Diagnostics unheard = Diagnostics_make(v->arena);
        const WrittenTable *other = c->table ? read_table(f, c, f->writing, &unheard) : NULL;
        if (other && unheard.errors == 0 && other->lines.at[0] == table->lines.at[0] &&
            count_mistakes(v, c, other) < mistakes)
            return true;
    }
    return false;
}

static bool has_an_action(const WrittenTable *table) {
    FOR_EACH (const WrittenCell, cell, table->cells)
        FOR_EACH (const WrittenAction, action, cell->actions)
            if (action->verb != VERB_GOTO || Rune_is_digit((Rune)*action->state))
                return true;
    return false;
}

/* A word that is no action reads as a goto to a state of that name. */
static uint32_t count_unreadable(const WrittenTable *table) {
    uint32_t count = 0;
    FOR_EACH (const WrittenCell, cell, table->cells) {
        const WrittenAction *action = cell->actions.at;
        count += cell->unreadable || (action->verb == VERB_GOTO && Text_length(action->state) > 2 &&
                                      !Rune_is_digit((Rune)*action->state));
    }
    return count;
}

static void note_conventions(Finder *f, const View *v, const WrittenTable *table) {
    Lines *assumed = &f->work->assumed;
    if (table->own_accept)
        Work_assume(v, assumed, SAY(v, _("\"{1}\" means accept"), Show_text(v, table->own_accept)));
    if (table->end_marker)
        Work_assume(v, assumed,
                    SAY(v, _("{1} stands for {2}"), Show_text(v, table->end_marker),
                        Show_symbol(v, v->g->end)));
    FOR_EACH (const char *, name, table->remarks)
        Work_assume(v, assumed, SAY(v, _("the column \"{1}\" holds remarks"), Show_text(v, *name)));
}

void TableFinding_find(Finder *f, const View *v, WorkPart *part) {
    Diagnostics said = Diagnostics_make(v->arena);
    const WrittenTable *table = read_table(f, v->c, f->writing, &said);
    if (table && table->cells.count == 0 && said.errors == 0 && table->columns.count > 1) {
        f->work->is_blank = true;
        Paper_recognise(&f->paper, table->lines, CONTENT_WORKING);
    }
    if (!table || !has_an_action(table) ||
        (!f->is_sure && (said.errors > 0 || is_for_later_task(f, v, part->task, table))))
        return;
    bool is_readable = said.errors == 0 &&
                       count_unreadable(table) <= MAX(1, table->cells.count / CELLS_FOR_A_SLIP);
    part->table = is_readable ? with_best_numbers(f, v, table) : table;
    Finder_take(f, part, table->lines);
    if (!is_readable) {
        part->status = PART_UNREAD;
        part->place = Show_text(v, said.errors > 0 ? Diagnostics_first_error(&said)
                                                   : _("too many cells hold no action"));
        return;
    }
    Diagnostics_add_all(f->diagnostics, &said);
    if (Ll_of(v->c)->contexts)
        TableFinding_match_contexts(v, part->table);
    note_conventions(f, v, part->table);
}
