#include "tui/tools/jumping.h"

#include "topics/tools.h"
#include "tui/widgets/prompt.h"

static bool accept_place(App *app, const char *text) {
    View v = App_view(app);
    uint32_t step = 0;
    text = Text_trim(app->frame, text);
    bool is_step = Text_to_number(text, &step);
    TaskStep state = is_step ? NONE : Search_state(&v, text);
    if (is_step && step >= 1 && step <= Task_step_count(v.task))
        return App_jump(app, (Position){app->at.task, step - 1});
    if (state != NONE)
        App_jump(app, (Position){app->at.task, state});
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
    if (!App_task(app)->method->parse) {
        App_notice(app, "%s", _("This task parses nothing. Press r for the trees of a sentence."));
        return false;
    }
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    ParseRequest request;
    bool is_sound =
        Lesson_read_sentence(app->lesson, App_task(app)->method,
                             (Phrase){text, {_("sentence"), 1, text, 0}}, &request, &diagnostics);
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

static bool show_trees(App *app, ParseRequest request) {
    const Method *method = Registry_find(app->lesson->catalog->registry, "derive");
    if (!App_jump(app, (Position){Lesson_task_for(app->lesson, method, &(Task){0}), 0}))
        return false;
    Task *task = App_task(app);
    uint32_t parse = 0;
    while (parse < task->requests.count &&
           !Indices_equal(task->requests.at[parse].sentence, request.sentence))
        parse++;
    if (parse == task->requests.count &&
        App_refuses(app, _("The parse"), Task_add_parse(task, request))) {
        App_go(app, app->before_jump);
        return false;
    }
    return App_go(app, (Position){app->at.task, Task_step_of_move(task, parse, 0)});
}

bool Jumping_derive(App *app, const char *text) {
    const Method *method = Registry_find(app->lesson->catalog->registry, "derive");
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    ParseRequest request;
    bool is_sound = Lesson_read_sentence(
        app->lesson, method, (Phrase){text, {_("sentence"), 1, text, 0}}, &request, &diagnostics);
    App_report(app, &diagnostics);
    if (!is_sound || !show_trees(app, request))
        return false;
    PUSH(app->arena, app->sentences, {method, Text_format(app->arena, "%s", text)});
    return true;
}

void Jumping_to_trees(App *app) {
    View v = App_view(app);
    if (v.parse && !v.c->method->takes_forms)
        show_trees(app, (ParseRequest){.sentence = v.task->requests.at[v.at.parse].sentence});
    else
        Prompt_open(app, (Prompt){_("Derive:"),
                                  _("Type a sentence, or a sentential form with nonterminals in "
                                    "it, to see its trees and derivations."),
                                  Jumping_derive});
}
