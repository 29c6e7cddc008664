/* Fits whole pictures into a grid of cells of some size, for a terminal or a slide. This is the one
 * place that chooses among a scene's arrangements and a sheet's forms, and that cuts lines. */
#ifndef LRTUTOR_PRESENT_FITTING_H
#define LRTUTOR_PRESENT_FITTING_H

#include "present/scene.h"

typedef struct {
    uint32_t width;
    uint32_t height;
} Size;

/* Gives the fullest form of the sheet that fits into this many columns, or else the briefest with
 * its long lines cut. */
Sheet *Fitting_sheet(Sheet *sheet, uint32_t width);

/* Gives the fullest form of a diagram in which each box fits into a pane of this size. */
Sheet *Fitting_diagram(Sheet *diagram, Size pane);

/* Gives the fullest form that fits as a whole and still has more than names in its boxes, if there
 * is one; and else the same as above. */
Sheet *Fitting_whole_diagram(Sheet *diagram, Size pane);

/* Gives the arrangement for a screen of this size, with each sheet in a form that leaves room for
 * those beside it, unless it is to be shown alone. */
Scene Fitting_scene(Scene whole, Size screen, bool is_zoomed);

#endif
