/* What the keys of a lesson open, a file each. */
#ifndef LRTUTOR_TUI_TOOLS_OPENERS_H
#define LRTUTOR_TUI_TOOLS_OPENERS_H

#include "tui/core/app.h"
#include "tui/core/mode.h"

void ClassList_open(App *app);
void Comparing_open(App *app);
void Conflicts_open(App *app);
void Searching_open(App *app);
void TermList_open(App *app);
/* Shows one transformation step by step. */
void Transforming_begin(App *app, Transformation kind);

void Transforming_open(App *app);
void SentenceList_open(App *app);
void LanguageCheck_open(App *app);

void Walking_open(App *app);
void Why_open_on(App *app, Fact fact, uint32_t pane);
/* It starts on what is new, or else on the first fact of the pane that scrolls. */
void Why_open(App *app);

#endif
