/* Finds the item sets of a task. */
#include "topics/finding/finders.h"

#include "model/lr/lr_construction.h"

/* Item sets are left to a person if more than one in so many has a line that cannot be read. */
enum { STATES_FOR_A_SLIP = 5 };

/* The states of the NFA hold items too, but they are no item sets. They stand under its heading. */
static void pass_over_nfa(Finder *f, const View *v) {
    bool is_within = false;
    FOR_RANGE (number, f->lines) {
        PaperLine *line = &f->paper.at[number];
        const char *text = line->plain;
        bool is_heading = Text_among(text, (const char *const[]){"NFA", "AFN", NULL});
        if (is_heading)
            PUSH(v->arena, f->work->passed_over, Line_prose(v, _("NFA")));
        is_within = is_heading || (is_within && (*text == 'q' || !strstr(text, v->notation->dot)));
        line->is_taken |= is_within && *text == 'q';
    }
}

/* Of the lists that fit the task, one that no other task has taken comes first. */
static WrittenCollections shared_list(const Finder *f, const View *v) {
    WrittenCollection *best = NULL;
    FOR_EACH (WrittenCollection, list, f->collections)
        if (list->has_lookaheads == Construction_has_lookaheads(v->c) &&
            (!best || f->paper.at[best->lines.at[0]].is_taken) &&
            (f->submission->is_whole || Finder_covers(f, list->lines.at[0])))
            best = list;
    return (WrittenCollections){best, best != NULL, 0};
}

void ItemFinding_find(Finder *f, const View *v, WorkPart *part) {
    if (v->c->options.items_by_nfa)
        pass_over_nfa(f, v);
    WrittenCollections found = WrittenCollections_read(f->writing, &f->paper, f->lines);
    FOR_EACH (const WrittenCollection, list, found)
        PUSH(v->arena, f->collections, *list);
    part->collections = found.count > 0 && f->is_sure ? found : shared_list(f, v);
    uint32_t states = 0;
    uint32_t unreadable = 0;
    FOR_EACH (const WrittenCollection, list, part->collections) {
        Finder_take(f, part, list->lines);
        states += list->states.count;
        FOR_EACH (const WrittenState, state, list->states)
            unreadable += state->unreadable.count > 0;
    }
    if (unreadable > MAX(1, states / STATES_FOR_A_SLIP))
        part->status = PART_UNREAD;
}
