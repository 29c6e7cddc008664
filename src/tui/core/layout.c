#include "tui/core/layout.h"

enum { NARROWEST = 16, LEAST_HEIGHT_TO_SPLIT = 11 };

static uint32_t wanted_width(SheetPair stack) {
    if (!stack.upper)
        return 0;
    /* A lower table scrolls rather than push the others aside. */
    return MAX(Pane_wanted_width(stack.upper),
               stack.lower && stack.lower->kind != SHEET_GRID ? Pane_wanted_width(stack.lower) : 0);
}

/* What is left over goes to prose if there is any, and is else shared from the main column on. */
static void give_rest(const Scene *scene, uint32_t *widths, uint32_t rest) {
    uint32_t last = scene->main;
    for (uint32_t i = scene->main; i < SCENE_COLUMNS; i++)
        last = widths[i] > 0 ? i : last;
    uint32_t share =
        scene->columns[last].upper->kind == SHEET_PROSE ? 0 : rest / (last - scene->main + 1);
    for (uint32_t i = scene->main; i < last; i++) {
        rest -= widths[i] > 0 ? share : 0;
        widths[i] += widths[i] > 0 ? share : 0;
    }
    widths[last] += rest;
}

static void share_widths(const Scene *scene, uint32_t total, uint32_t *widths) {
    uint32_t wanted[SCENE_COLUMNS + 1] = {0};
    for (uint32_t i = 0; i < SCENE_COLUMNS; i++)
        wanted[i] = wanted_width(scene->columns[i]);
    uint32_t rest = total;
    uint32_t next = wanted[scene->main + 1];
    bool next_is_prose = next > 0 && scene->columns[scene->main + 1].upper->kind == SHEET_PROSE;
    uint32_t kept_for_next =
        MIN(next, next_is_prose ? total / 2 : total * (scene->main == 0 ? 33 : 25) / 100);
    /* A table that can be shown whole takes its room from the panes beside it. */
    bool shows_table = scene->columns[scene->main].upper->kind == SHEET_GRID &&
                       wanted[scene->main] + NARROWEST * scene->main <= total;
    for (uint32_t i = 0; i < scene->main; i++) {
        uint32_t spare = rest - MIN(rest, wanted[scene->main] + kept_for_next);
        widths[i] = MIN(wanted[i],
                        MAX(spare, shows_table ? NARROWEST : total * (next > 0 ? 27 : 36) / 100));
        rest -= widths[i];
    }
    /* A column that would be too narrow to read gives its room to the main one. */
    bool is_sliver = scene->main > 0 && !next_is_prose && next > 3 * kept_for_next &&
                     wanted[scene->main] > rest - MIN(rest, kept_for_next);
    if (is_sliver || (shows_table && wanted[scene->main] + kept_for_next > rest) ||
        rest < 2 * NARROWEST + kept_for_next)
        kept_for_next = 0;
    widths[scene->main] = MIN(wanted[scene->main], rest - kept_for_next);
    rest -= widths[scene->main];
    for (uint32_t i = scene->main + 1; i < SCENE_COLUMNS; i++) {
        if (wanted[i] > 0 && rest >= (i == scene->main + 1 ? MIN(wanted[i], NARROWEST) : wanted[i]))
            widths[i] = MIN(wanted[i], rest);
        rest -= widths[i];
    }
    give_rest(scene, widths, rest);
}

static uint32_t lower_height(SheetPair stack, uint32_t total, bool is_favoured) {
    if (!stack.lower || total < LEAST_HEIGHT_TO_SPLIT ||
        (stack.lower->row_count == 0 && stack.lower->title.count == 0))
        return 0;
    uint32_t upper = Pane_wanted_height(stack.upper);
    uint32_t lower = MAX(Pane_wanted_height(stack.lower), 4);
    uint32_t left_over = total - MIN(total, MAX(upper, 4));
    if (left_over >= lower)
        return stack.upper->follows_end ? lower : left_over;
    if (stack.upper->kind == SHEET_GRID && left_over >= 4)
        return left_over;
    return MAX(left_over, MIN(lower, total * (is_favoured ? 3 : 2) / 5));
}

/* Takes the room of the spare pane off the box. */
static Pane spare_pane(const Scene *scene, Box *box) {
    Pane pane = {.sheet = scene->spare, .box = *box};
    if (scene->spare && scene->spare_width > 0) {
        box->width -= scene->spare_width;
        pane.box = (Box){box->top, box->left + box->width, box->height, scene->spare_width};
    } else if (scene->spare && box->height >= scene->spare_height + LEAST_HEIGHT_TO_SPLIT) {
        box->height -= scene->spare_height;
        pane.box = (Box){box->top + box->height, box->left, scene->spare_height, box->width};
    } else {
        pane.sheet = NULL;
    }
    return pane;
}

/* A table below the first column runs under the others too, rather than lose a column. */
static void widen_lower_table(Pane *panes, Box box) {
    Pane *table = &panes[1];
    if (!table->sheet || table->sheet->kind != SHEET_GRID ||
        Pane_wanted_width(table->sheet) - 1 <= table->box.width)
        return;
    for (uint32_t i = 3; i < SPARE_PANE; i += 2)
        if (panes[i].sheet)
            return;
    table->box.width = box.width;
    for (uint32_t i = 2; i < SPARE_PANE; i += 2)
        panes[i].box.height = panes[0].box.height;
}

void Layout_scene(const Scene *scene, Box box, uint32_t zoomed, Pane panes[PANE_COUNT]) {
    const Box whole = box;
    panes[SPARE_PANE] = spare_pane(scene, &box);
    uint32_t widths[SCENE_COLUMNS] = {box.width / 2, box.width - box.width / 2};
    if (!scene->is_even) {
        widths[0] = 0;
        widths[1] = 0;
        share_widths(scene, box.width, widths);
    }
    uint32_t left = box.left;
    for (size_t i = 0; i < SCENE_COLUMNS; i++) {
        SheetPair stack = scene->columns[i];
        uint32_t lower = widths[i] > 0 ? lower_height(stack, box.height, scene->favours_lower) : 0;
        panes[2 * i] = (Pane){.sheet = widths[i] > 0 ? stack.upper : NULL,
                              .box = {box.top, left, box.height - lower, widths[i]}};
        panes[2 * i + 1] = (Pane){.sheet = lower > 0 ? stack.lower : NULL,
                                  .box = {box.top + box.height - lower, left, lower, widths[i]}};
        left += widths[i];
    }
    widen_lower_table(panes, box);
    if (zoomed != NONE && !panes[zoomed].sheet)
        zoomed = 2 * scene->main;
    for (uint32_t i = 0; i < PANE_COUNT; i++) {
        if (zoomed != NONE)
            panes[i] = (Pane){.sheet = i == zoomed ? panes[i].sheet : NULL, .box = whole};
        if (panes[i].sheet)
            Pane_fit(&panes[i]);
    }
}
