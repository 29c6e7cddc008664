/* Slides that build the solution up step by step: a frame a step, with its picture and its reason.
 */
#include "export/writers.h"

#include "export/tex_figure.h"
#include "export/tex_line.h"
#include "present/figure/scene_figure.h"
#include "present/fitting.h"
#include "present/lesson/piece_filter.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"

/* A longer task gets a frame for each state, pass or row; and a phase, at most so many frames. */
enum { MOST_STEPS = 300, MOST_FRAMES_OF_A_PHASE = 200 };

/* The screen that a slide stands for, and the largest diagram that can be read on one. */
static const Size SLIDE = {100, 30};
enum { WIDEST_DIAGRAM = 150, HIGHEST_DIAGRAM = 40 };

static Figure figure_of(const View *v) {
    const Phase *phase = v->at.phase;
    const Figure *diagram =
        phase->is_about_diagram ? Fitting_diagram(phase->diagram(v), SLIDE)->figure : NULL;
    if (diagram && diagram->width <= WIDEST_DIAGRAM && diagram->height <= HIGHEST_DIAGRAM)
        return *diagram;
    Scene scene = Fitting_scene(Scene_of_step(v), SLIDE, false);
    return SceneFigure_make(v, &scene);
}

static void write_frame(const Export *export, const Task *task, TaskStep step) {
    View v = View_on_screen(View_in(export->v, Arena_new(export->v.arena)));
    v.is_slide = true;
    v.charset = CHARSET_UNICODE;
    v = View_at(v, task, step);
    Figure figure = figure_of(&v);
    fputs("\\begin{frame}[t]{", export->out);
    Tex_line(export->out, SAY(&v, "{1}: {2}", Show_method(&v, task->method), v.at.phase->name(&v)));
    fputs("}\n\\parbox[t][0.66\\textheight][t]{\\linewidth}{\\centering", export->out);
    TexFigure_begin_fit(export->out, "\\linewidth", "0.64\\textheight");
    fputs("\\scalebox{1.3}{", export->out);
    if (TexFigure_is_possible(&figure))
        TexFigure_write(export->out, &figure);
    fputc('}', export->out);
    TexFigure_end_fit(export->out);
    fputs("}\\par\\footnotesize\n", export->out);
    TexFigure_begin_fit(export->out, "\\linewidth", "0.17\\textheight");
    fputs("\\parbox[t]{\\linewidth}{\\raggedright ", export->out);
    Tex_line(export->out, Reason_of_step(&v));
    fputc('}', export->out);
    TexFigure_end_fit(export->out);
    fputs("\n\\end{frame}\n\n", export->out);
    Arena_free(v.arena);
    Export_check(export);
}

static bool is_wanted(const Report *report, const Phase *phase) {
    return PieceFilter_wants(report->pieces, phase->piece ? phase->piece : "grammar") ||
           (phase->is_about_diagram && PieceFilter_wants(report->pieces, "automaton"));
}

static void write_task(const Export *export, const Task *task) {
    bool is_long = Task_step_count(task) > MOST_STEPS;
    uint32_t frames = 0;
    for (TaskStep step = 0; step < Task_step_count(task);
         step = is_long ? Task_next_group(task, step) : step + 1) {
        Moment at = Task_moment(task, step);
        frames = step == at.steps.first ? 1 : frames + 1;
        if (frames == MOST_FRAMES_OF_A_PHASE) {
            Diagnostics_warn(export->diagnostics, (Place){.file = export->report->lesson->path},
                             _("Work on a part of the grammar."),
                             _("after %d slides of one phase, only its result is shown"),
                             MOST_FRAMES_OF_A_PHASE);
            step = MAX(step, at.steps.end - 1);
        }
        if (is_wanted(export->report, at.phase))
            write_frame(export, task, step);
    }
}

Stop Beamer_export(const Export *export) {
    const Report *report = export->report;
    Latex_warn_of_lacking_letters(export);
    if (export->fragment)
        fputs("% Needs the class beamer, and the package tikz.\n", export->out);
    else
        fputs("\\documentclass[aspectratio=169, "
              "10pt]{beamer}\n\\usepackage{tikz}\n\\usefonttheme{serif}\n\\setbeamersize{text "
              "margin left=5mm, text margin right=5mm}\n\\setbeamertemplate{navigation "
              "symbols}{}\n\\setbeamertemplate{footline}{"
              "\\hfill\\insertframenumber\\quad\\vskip2pt}\n\\begin{document}\n",
              export->out);
    FOR_RANGE (index, report->tasks)
        write_task(export, report->lesson->tasks.at[index]);
    fputs(export->fragment ? "" : "\\end{document}\n", export->out);
    return STOP_NONE;
}
