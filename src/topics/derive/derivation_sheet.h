/* The leftmost or the rightmost derivation of a tree, form by form. */
#ifndef LRTUTOR_TOPICS_DERIVE_DERIVATION_SHEET_H
#define LRTUTOR_TOPICS_DERIVE_DERIVATION_SHEET_H

#include "present/scene.h"
#include "present/sheet.h"

/* How much of a derivation is shown. */
typedef struct {
    uint32_t productions;    /* NONE for all */
    const FactKind *made_by; /* of the steps of the view's parse that use them; or NULL */
    StepId first_step;
} Derived;

/* Gives NULL if the derivation is too long to write out. */
Sheet *DerivationSheet_make(const View *v, const Tree *tree, Side side, Derived shown);

/* Gives both derivations, that of the given side above. There is only one sheet if they are the
 * same, or if the tree lacks either. */
SheetPair DerivationSheet_both(const View *v, const Tree *tree, Side first);

#endif
