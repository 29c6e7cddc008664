/* Two methods side by side. Its steps are: the tables as a whole, each pair of rows that differ,
 * and each pair of moves of each parse. */
#ifndef LRTUTOR_TOPICS_COMPARE_COMPARISON_REPORT_H
#define LRTUTOR_TOPICS_COMPARE_COMPARISON_REPORT_H

#include "present/document.h"
#include "present/scene.h"
#include "topics/compare/comparison.h"

uint32_t ComparisonReport_step_count(const Comparison *comparison);
/* The first step of the next parse, or 0 after the last. */
uint32_t ComparisonReport_next_part(const Comparison *comparison, uint32_t step);
Line ComparisonReport_title(const View *v, const Comparison *comparison);
Scene ComparisonReport_scene(const View *v, const Comparison *comparison, uint32_t step);
Line ComparisonReport_reason(const View *v, const Comparison *comparison, uint32_t step);
void ComparisonReport_write(Document *d, const View *v, const Comparison *comparison);

#endif
