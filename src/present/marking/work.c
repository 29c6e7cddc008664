#include "present/marking/work.h"

#include <strings.h>

View WorkPart_view(const WorkPart *part, const View *whole) {
    const Task *task = whole->lesson->tasks.at[part->task];
    View v = View_of(*whole, task->c);
    v.task = task;
    return part->parse == NONE ? v : View_of_parse(v, part->parse, 0);
}

void Work_assume(const View *v, Lines *assumed, Line convention) {
    const char *text = Line_text(v->arena, convention);
    FOR_EACH (const Line, known, *assumed)
        if (Text_equal(Line_text(v->arena, *known), text))
            return;
    PUSH(v->arena, *assumed, convention);
}

uint32_t PartKind_weight(const PartKind *kind, const Lesson *lesson) {
    uint32_t weight = kind->weight;
    FOR_EACH (const Weight, given, lesson->exercise->weights)
        weight = strcasecmp(given->part, kind->key) == 0 ? given->weight : weight;
    return weight;
}
