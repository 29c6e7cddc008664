#include "present/fitting.h"

/* From these sizes on, a screen has room for more beside the focus. */
enum { WIDE_SCREEN = 110, TALL_SCREEN = 40 };

/* What a pane takes beside its sheet, and the least that a line is cut to. */
enum { PANE_FRAME = 3, SHORTEST_CUT = 8 };

static uint32_t width_of(const Sheet *sheet) {
    return sheet->wanted_width > 0 ? sheet->wanted_width : Sheet_width(sheet, sheet->widths);
}

/* The widest column that can be cut gives way, until the sheet fits. The last says what happens,
 * and gives way less readily. */
static void cut_columns(Sheet *sheet, uint32_t width) {
    enum { READINESS = 3, READINESS_OF_LAST = 2 };
    for (uint32_t total = Sheet_width(sheet, sheet->widths); total > width; total--) {
        uint32_t widest = NONE;
        uint32_t most = 0;
        for (uint32_t i = 0; i < sheet->column_count; i++) {
            uint32_t weight =
                sheet->widths[i] * (i + 1 < sheet->column_count ? READINESS : READINESS_OF_LAST);
            if (sheet->widths[i] > MAX(sheet->uncut_widths[i], SHORTEST_CUT) && weight >= most) {
                widest = i;
                most = weight;
            }
        }
        if (widest == NONE)
            break;
        sheet->widths[widest]--;
    }
    sheet->cut_to = width;
}

Sheet *Fitting_sheet(Sheet *sheet, uint32_t width) {
    while (sheet->briefer && !sheet->figure && Sheet_width(sheet, sheet->widths) > width)
        sheet = sheet->briefer(sheet);
    if (sheet->uncut_widths)
        cut_columns(sheet, width);
    if (!sheet->figure && sheet->wanted_width > width)
        sheet->wanted_width = MAX(width, Sheet_width(sheet, sheet->widths));
    return sheet;
}

static bool boxes_fit(const Figure *figure, Size pane) {
    enum { ABOVE_AND_BELOW = 4, BESIDE = 16 };
    return figure->largest_box.y + ABOVE_AND_BELOW <= pane.height &&
           figure->largest_box.x + BESIDE <= pane.width;
}

Sheet *Fitting_diagram(Sheet *diagram, Size pane) {
    while (diagram->briefer && !boxes_fit(diagram->figure, pane))
        diagram = diagram->briefer(diagram);
    return diagram;
}

Sheet *Fitting_whole_diagram(Sheet *diagram, Size pane) {
    for (Sheet *form = diagram; form->briefer; form = form->briefer(form))
        if (form->figure->width <= pane.width && form->figure->height <= pane.height)
            return form;
    return Fitting_diagram(diagram, pane);
}

/* Gives the rows side by side, with a space of the role ROLE_KEY between them; or no lines if they
 * would take too many. */
static Lines in_running_lines(const Sheet *sheet, uint32_t width) {
    enum { MOST_LINES = 2 };
    const View *v = &sheet->v;
    Lines lines = {0};
    for (uint32_t row = 0; row < sheet->row_count && lines.count <= MOST_LINES; row++) {
        Line entry = Sheet_line(sheet, v, Sheet_row(sheet, v->arena, row),
                                NEW_ARRAY(v->arena, uint32_t, sheet->column_count),
                                (Range){0, sheet->column_count});
        if (Line_width(entry) > width)
            return (Lines){0};
        if (lines.count == 0 || Line_width(LAST(lines)) + 1 + Line_width(entry) > width)
            PUSH(v->arena, lines, {0});
        if (LAST(lines).count > 0)
            Line_put(v, &LAST(lines), ROLE_KEY, " ");
        Line_add(v, &LAST(lines), entry);
    }
    return lines.count <= MOST_LINES ? lines : (Lines){0};
}

/* A main sheet that needs half of the screen gets no further column before it. */
static Scene arrangement(Scene scene, Size screen) {
    if (!scene.roomier || screen.width < WIDE_SCREEN ||
        (scene.roomier->main != scene.main &&
         width_of(scene.columns[scene.main].upper) >= screen.width / 2))
        return scene;
    return scene.roomier->roomier && screen.height >= TALL_SCREEN ? *scene.roomier->roomier
                                                                  : *scene.roomier;
}

/* Gives the columns that a neighbour keeps. Beside a table, one that is wide must scroll. */
static uint32_t kept_beside(const Sheet *sheet, const Sheet *neighbour, uint32_t width) {
    enum { NARROWEST = 12, WIDEST_BESIDE_A_TABLE = 28, SCROLLING = 18 };
    uint32_t rows = Sheet_width(neighbour, neighbour->widths);
    if (sheet->kind == SHEET_GRID)
        return (rows <= WIDEST_BESIDE_A_TABLE ? rows : SCROLLING) + PANE_FRAME;
    return MIN(MAX(width_of(neighbour), NARROWEST) + PANE_FRAME, width / 3);
}

static uint32_t room_in(const Scene *scene, uint32_t column, uint32_t width) {
    uint32_t taken = PANE_FRAME;
    for (uint32_t i = 0; i <= scene->main + 1 && i < SCENE_COLUMNS; i++)
        if (i != column && scene->columns[i].upper)
            taken += kept_beside(scene->columns[column].upper, scene->columns[i].upper, width);
    return scene->is_even ? width / 2 - PANE_FRAME : width - MIN(taken, width * 3 / 4);
}

Scene Fitting_scene(Scene whole, Size screen, bool is_zoomed) {
    enum { ROWS_AROUND_A_TABLE = 6 };
    Scene scene = arrangement(whole, screen);
    scene.legend_lines =
        scene.legend && !is_zoomed ? in_running_lines(scene.legend, screen.width) : (Lines){0};
    for (uint32_t i = 0; i < SCENE_COLUMNS && scene.legend_lines.count > 0; i++)
        scene.columns[i].lower =
            scene.columns[i].lower == scene.legend ? NULL : scene.columns[i].lower;
    Scene fitted = scene;
    for (uint32_t i = 0; i < SCENE_COLUMNS && scene.columns[i].upper; i++) {
        Sheet *lower = scene.columns[i].lower;
        if (lower && lower->excerpt &&
            lower->row_count + ROWS_AROUND_A_TABLE > screen.height * 2 / 5)
            lower = lower->excerpt;
        fitted.columns[i].upper =
            Fitting_sheet(scene.columns[i].upper,
                          is_zoomed ? screen.width - PANE_FRAME : room_in(&scene, i, screen.width));
        fitted.columns[i].lower =
            lower ? Fitting_sheet(lower, screen.width - PANE_FRAME - 1) : NULL;
    }
    return fitted;
}
