/* A transformation, edit by edit. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_REWRITING_H
#define LRTUTOR_TOPICS_GRAMMAR_REWRITING_H

#include "present/document.h"
#include "present/scene.h"

Line Rewriting_name(const View *v, Transformation kind);
Line Rewriting_reason(const View *v, const Rewrite *r, uint32_t index);
/* The grammar before the edit and after it. */
Scene Rewriting_scene(const View *v, const Rewrite *r, uint32_t edit);
void Rewriting_report(Document *d, const View *v, const Rewrite *r, bool steps);

#endif
