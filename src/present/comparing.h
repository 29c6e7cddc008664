/* Two methods side by side. Its steps are: the tables as a whole, each pair of rows that differ,
 * and each both of each parse. */
#ifndef LRTUTOR_PRESENT_COMPARING_H
#define LRTUTOR_PRESENT_COMPARING_H

#include "present/document.h"
#include "present/scene.h"

uint32_t Comparing_step_count(const Comparison *comparison);
/* The first step of the next parse, or 0 after the last. */
uint32_t Comparing_next_part(const Comparison *comparison, uint32_t step);
Line Comparing_title(const View *v, const Comparison *comparison);
Scene Comparing_scene(const View *v, const Comparison *comparison, uint32_t step);
Line Comparing_reason(const View *v, const Comparison *comparison, uint32_t step);
void Comparing_report(Document *d, const View *v, const Comparison *comparison);

#endif
