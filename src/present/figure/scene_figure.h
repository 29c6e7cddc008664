/* The sheets of a scene as one figure, for a slide. Its size stays the same throughout a phase. */
#ifndef LRTUTOR_PRESENT_FIGURE_SCENE_FIGURE_H
#define LRTUTOR_PRESENT_FIGURE_SCENE_FIGURE_H

#include "present/figure.h"
#include "tutor/shown.h"

/* Of the columns after the main one, those that find no room are left out. */
Figure SceneFigure_make(const View *v, const Scene *scene);

#endif
