/* Which pictures a step shows, and which of them matter most. The screen lays them out. */
#ifndef LRTUTOR_PRESENT_SCENE_H
#define LRTUTOR_PRESENT_SCENE_H

#include "present/sheet.h"

enum { SCENE_COLUMNS = 4 };

/* Either may be NULL. The lower one is shown where there is room. */
typedef struct {
    Sheet *upper;
    Sheet *lower;
} SheetPair;

/* From left to right. The columns after the main one are the first to go on a narrow screen. */
typedef struct Scene {
    SheetPair columns[SCENE_COLUMNS];
    uint32_t main;
    bool is_even;                /* two columns that matter alike */
    const struct Scene *roomier; /* the same with more in it, for a large screen; or NULL */
    Sheet *spare;                /* for the room that a large screen has left, or NULL */
    uint32_t spare_width;        /* it stands on the right if it has a width, and else below */
    uint32_t spare_height;
    /* A list that the others refer to by its numbers. Where it is short, fitting puts it into a
     * line or two below them, in place of a pane of its own. */
    Sheet *legend;
    Lines legend_lines;
    bool favours_lower; /* where a column is too short for both its sheets */
} Scene;

/* Gives the scene with a fuller one for a large screen. */
static inline Scene Scene_or_roomier(const View *v, Scene scene, Scene roomier) {
    scene.roomier = Arena_copy(v->arena, &roomier, sizeof roomier);
    return scene;
}

static inline Scene Scene_of_step(const View *v) {
    return v->at.phase->scene(v);
}

#endif
