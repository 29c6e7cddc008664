#include "tui/modes/jumping.h"

#include "topics/automaton/state_finder.h"
#include "tui/widgets/prompt.h"

void Jumping_to_state(App *app, const View *v, StateId state) {
    App_jump(app, (Position){app->at.task, StateFinder_step(v, state)});
}

static bool accept_place(App *app, const char *text) {
    View v = App_view(app);
    uint32_t step = 0;
    text = Text_trim(app->frame, text);
    bool is_step = Text_to_number(text, &step);
    StateId state = is_step ? NONE : StateFinder_named(&v, text);
    if (is_step && step >= 1 && step <= Task_step_count(v.task))
        return App_jump(app, (Position){app->at.task, step - 1});
    if (state != NONE)
        Jumping_to_state(app, &v, state);
    else if (is_step)
        App_notice(app, _("The steps of this task are 1 to %u."), Task_step_count(v.task));
    else if (*text)
        App_notice(app, _("\"%s\" is neither the number of a step nor a state of this table."),
                   text);
    return state != NONE || !*text;
}

void Jumping_to_step(App *app) {
    Prompt_open(
        app,
        (Prompt){_("Go to:"),
                 _("Type the number of a step, such as 12, or the name of a state, such as I3."),
                 accept_place});
}

bool Jumping_add_sentence(App *app, const char *text) {
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    ParseRequest request;
    bool is_sound = Lesson_read_sentence(app->lesson, (Phrase){text, {_("sentence"), 1, text, 0}},
                                         &request, &diagnostics);
    App_report(app, &diagnostics);
    if (!is_sound || App_refuses(app, _("The parse"), Task_add_parse(App_task(app), request)))
        return false;
    PUSH(app->arena, app->sentences, {App_task(app)->method, Text_format(app->arena, "%s", text)});
    return true;
}

static bool accept_sentence(App *app, const char *text) {
    const Task *task = App_task(app);
    return Jumping_add_sentence(app, text) &&
           App_jump(app,
                    (Position){app->at.task, Task_step_of_move(task, task->parses.count - 1, 0)});
}

void Jumping_to_sentence(App *app) {
    Prompt_open(app, (Prompt){_("Sentence:"),
                              _("Type a string of terminals, with or without spaces. Nothing at "
                                "all is the empty sentence."),
                              accept_sentence});
}
