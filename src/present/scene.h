/* Which pictures a step shows, and which of them matter most. The screen lays them out. */
#ifndef LRTUTOR_PRESENT_SCENE_H
#define LRTUTOR_PRESENT_SCENE_H

#include "present/sheet.h"

enum { SCENE_COLUMNS = 4 };

/* From these sizes of the screen on, there is room for more beside the focus. */
enum { WIDE_SCREEN = 110, TALL_SCREEN = 40 };

/* Either may be NULL. The lower one is shown where there is room. */
typedef struct {
    Sheet *upper;
    Sheet *lower;
} Stack;

/* From left to right. The columns after the main one are the first to go on a narrow screen. */
typedef struct Scene {
    Stack columns[SCENE_COLUMNS];
    uint32_t main;
    bool is_even;         /* two columns that matter alike */
    Sheet *spare;         /* for the room that a large screen has left, or NULL */
    uint32_t spare_width; /* it stands on the right if it has a width, and else below */
    uint32_t spare_height;
    bool favours_lower; /* where a column is too short for both its sheets */
} Scene;

static inline Scene Scene_of_step(const View *v) {
    return v->at.phase->scene(v);
}

#endif
