#include "tui/start.h"

#include "tui/modes/doubting.h"
#include "tui/modes/picker.h"
#include "tui/modes/stepping.h"
#include "tui/practice/practising.h"
#include "tui/solving/solving.h"

/* Gives NULL if the lesson cannot be opened; `diagnostics` says why. */
App *Start_app(Arena *arena, const TuiOptions *options, Size size, Diagnostics *diagnostics) {
    App *app = NEW(arena, App);
    *app = (App){.arena = arena,
                 .frame = Arena_new(arena),
                 .options = *options,
                 .size = size,
                 .home = &LESSON_MODE,
                 .delay = -1,
                 .original = options->lesson,
                 .speed = 2};
    if (!options->lesson) {
        Picker_open(app);
        return app;
    }
    if (!App_show_lesson(app, options->lesson, options->start)) {
        Diagnostics_error(diagnostics, (Place){.file = options->request.file}, NULL, "%s",
                          app->notice.at[0]);
        return NULL;
    }
    if (options->practice)
        Practising_resume(app, options->practice_phase);
    if (options->solves && options->lesson->exercise->doubts.count == 0)
        Solving_open(app);
    if (options->lesson->rewrites.count == 0)
        Doubting_open(app);
    return app;
}
