#include "present/view.h"

enum { MEMBERS_ON_SCREEN = 12 };

View View_make(Arena *arena, const Lesson *lesson, Charset charset) {
    View v = {.arena = arena,
              .lesson = lesson,
              .charset = charset,

              .most = NONE};
    if (lesson) {
        v.g = lesson->g;
        v.notation = &lesson->notation;
        v.short_names = Grammar_has_short_names(lesson->g) && Text_length(v.notation->end) == 1;
    }
    return v;
}

View View_on_screen(View v) {
    v.is_screen = true;
    v.most = MEMBERS_ON_SCREEN;
    return v;
}

View View_of_grammar(View v, const Grammar *g) {
    v.g = g;
    v.short_names = Grammar_has_short_names(g);
    return v;
}

View View_in(View v, Arena *arena) {
    v.arena = arena;
    return v;
}

const StepRule *View_rule(const View *v) {
    const StepKind *kind = View_own_step(v).kind;
    const StepRule *rule = v->at.phase->steps;
    while (rule->kind && rule->kind != kind)
        rule++;
    assert(rule->kind);
    return rule;
}

Facts View_added(const View *v) {
    const StepRule *rule = View_rule(v);
    return rule->adds ? rule->adds(v, View_own_step(v)) : (Facts){0};
}

static void add_premises(View *v, Fact fact) {
    Facts premises = fact.kind->premises(v, fact);
    FOR_EACH (const Fact, premise, premises)
        if (!Facts_have(&v->premises, *premise))
            PUSH(v->arena, v->premises, *premise);
}

static void find_premises(View *v) {
    Facts added = View_added(v);
    FOR_EACH (const Fact, fact, added)
        add_premises(v, *fact);
}

View View_at(View v, const Task *task, TaskStep step) {
    v.task = task;
    v.c = task->c;
    v.at = Task_moment(task, step);
    v.parse = v.at.parse == NONE ? NULL : task->parses.at[v.at.parse];
    v.premises = (Facts){0};
    v.cursor = (Fact){0};
    if (v.is_screen && !v.asked)
        find_premises(&v);
    return v;
}

View View_of(View v, const Construction *c) {
    v.c = c;
    v.at = (Moment){.phase = LAST(c->phases),
                    .steps = LAST(c->history.phases),
                    .step = History_count(&c->history) - 1,
                    .parse = NONE,
                    .is_finished = true};
    v.parse = NULL;
    v.premises = (Facts){0};
    return v;
}

TaskStep View_birth(const View *v, Fact fact) {
    return fact.kind->birth(v, fact);
}

void View_set_cursor(View *v, Fact fact) {
    v->cursor = fact;
    v->premises = (Facts){0};
    add_premises(v, fact);
}

Light View_light(const View *v, Fact fact, bool is_new) {
    if (!v->is_screen)
        return LIGHT_NONE;
    if (v->cursor.kind ? Fact_equal(v->cursor, fact) : is_new)
        return LIGHT_NEW;
    return Facts_have(&v->premises, fact) ? LIGHT_PREMISE : LIGHT_NONE;
}

View View_of_parse(View v, uint32_t parse, uint32_t phase) {
    return View_at(v, v.task,
                   Task_step_of_move(v.task, parse,
                                     v.task->parses.at[parse]->history.phases.at[phase].end - 1));
}
