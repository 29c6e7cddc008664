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

/* The cells of 10-point type that a slide has below its title, and the letters of a line of prose.
 */
static const Size SLIDE = {70, 19};
enum { LINE_OF_PROSE = 82, FEWEST_LINES_OF_PROSE = 3, MOST_LINES_OF_PROSE = 10 };

static Figure figure_of(const View *v, Scene scene, Size room) {
    const Phase *phase = v->at.phase;
    const Figure *diagram =
        phase->is_about_diagram ? Fitting_whole_diagram(phase->diagram(v), room)->figure : NULL;
    if (diagram && diagram->width <= room.width && diagram->height <= room.height)
        return *diagram;
    return SceneFigure_make(v, &scene, room);
}

static void write_legend(FILE *out, Line line) {
    for (uint32_t first = 0, end = 0; first < line.count; first = ++end) {
        while (end < line.count && line.at[end].role != ROLE_KEY)
            end++;
        TexFigure_write_marked(out, (Line){line.at + first, end - first, 0});
        fputs(end < line.count ? "\\quad\n" : "\\par\n", out);
    }
}

static void write_frame(const Export *export, const Task *task, TaskStep step) {
    View v = View_on_screen(View_in(export->v, Arena_new(export->v.arena)));
    v.is_slide = true;
    v.charset = CHARSET_UNICODE;
    v = View_at(v, task, step);
    Line reason = Reason_of_step(&v);
    Scene scene = Fitting_scene(Scene_of_step(&v), SLIDE, false);
    uint32_t lines = MIN(MAX(Line_wrap(&v, reason, LINE_OF_PROSE).count, FEWEST_LINES_OF_PROSE),
                         MOST_LINES_OF_PROSE);
    Figure figure =
        figure_of(&v, scene, (Size){SLIDE.width, SLIDE.height - lines - scene.legend_lines.count});
    fputs("\\begin{frame}[t]{", export->out);
    Tex_line(export->out, SAY(&v, "{1}: {2}", Show_method(&v, task->method), v.at.phase->name(&v)));
    fputs("}\\offinterlineskip\n", export->out);
    TexFigure_write(export->out, &figure);
    fputs("\\par\\normalbaselines\n", export->out);
    FOR_EACH (const Line, line, scene.legend_lines)
        write_legend(export->out, *line);
    Tex_line(export->out, reason);
    fputs("\n\\end{frame}\n\n", export->out);
    Arena_free(v.arena);
    Export_check(export);
}

static bool is_wanted(const Report *report, const Phase *phase) {
    return PieceFilter_wants(report->pieces, phase->piece ? phase->piece : "grammar") ||
           (phase->is_about_diagram && PieceFilter_wants(report->pieces, "automaton"));
}

static void write_task(const Export *export, const Task *task) {
    bool is_long = Task_step_count(task) > MOST_STEPS || export->report->by_group;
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

/* Subscripts and the frame's number have 10 points too. */
static const char PREAMBLE[] = "\\documentclass[aspectratio=169, 10pt]{beamer}\n"
                               "\\usepackage{tikz}\n"
                               "\\usefonttheme{serif}\n"
                               "\\DeclareMathSizes{10}{10}{10}{10}\n"
                               "\\setbeamersize{text margin left=5mm, text margin right=5mm}\n"
                               "\\setbeamertemplate{navigation symbols}{}\n"
                               "\\setbeamertemplate{footline}{}\n"
                               "\\setbeamertemplate{frametitle}{"
                               "\\vskip2pt\\normalsize\\strut\\bfseries\\insertframetitle\\hfill\\i"
                               "nsertframenumber\\vskip-4pt}\n"
                               "\\begin{document}\n";

Stop Beamer_export(const Export *export) {
    const Report *report = export->report;
    Latex_warn_of_lacking_letters(export);
    if (export->fragment)
        fputs("% Needs the class beamer, and the package tikz.\n", export->out);
    else
        fputs(PREAMBLE, export->out);
    FOR_RANGE (index, report->tasks)
        write_task(export, report->lesson->tasks.at[index]);
    fputs(export->fragment ? "" : "\\end{document}\n", export->out);
    return STOP_NONE;
}
