/* Shares the screen out among the sheets of a scene. */
#ifndef LRTUTOR_TUI_CORE_LAYOUT_H
#define LRTUTOR_TUI_CORE_LAYOUT_H

#include "present/scene.h"
#include "tui/core/pane.h"

/* Pane 2i is the upper one of column i, and 2i + 1 the lower. */
enum { SPARE_PANE = 2 * SCENE_COLUMNS, PANE_COUNT };

/* With `zoomed` not NONE, that pane gets it all. */
void Layout_scene(const Scene *scene, Box box, uint32_t zoomed, Pane panes[PANE_COUNT]);

#endif
