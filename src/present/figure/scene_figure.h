/* The sheets of a scene as one figure, for a slide. */
#ifndef LRTUTOR_PRESENT_FIGURE_SCENE_FIGURE_H
#define LRTUTOR_PRESENT_FIGURE_SCENE_FIGURE_H

#include "present/fitting.h"

/* The figure has at most this size, so that nothing has to shrink. Columns that find no room beside
 * the main one are left out, and of a sheet that is too large the part around its focus is shown.
 */
Figure SceneFigure_make(const View *v, const Scene *scene, Size room);

#endif
