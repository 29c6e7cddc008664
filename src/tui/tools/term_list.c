/* The glossary, opened at the terms of the present step. */
#include "tui/tools/openers.h"

#include "present/lesson/reason.h"
#include "topics/tools.h"
#include "tui/widgets/pager.h"

static void write_terms(App *app, const Pager *pager, Document *document, const View *v) {
    (void)pager;
    View step = App_view(app);
    Terms_write(document, v, Line_text(v->arena, Reason_of_step(&step)));
}

void TermList_open(App *app) {
    Pager *pager = LAYER_NEW(Pager, app, &PAGER_MODE);
    pager->heading = _("The terms of this step");
    pager->write = write_terms;
    App_push(app, &pager->layer);
}
