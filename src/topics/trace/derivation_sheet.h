/* The derivation that an accepted parse has found, form by form. */
#ifndef LRTUTOR_TOPICS_TRACE_DERIVATION_SHEET_H
#define LRTUTOR_TOPICS_TRACE_DERIVATION_SHEET_H

#include "present/sheet.h"

/* Gives NULL if the derivation is too long to write out. */
Sheet *DerivationSheet_make(const View *v);

#endif
