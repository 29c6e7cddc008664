/* The classes of a grammar, and its flaws. */
#ifndef LRTUTOR_PRESENT_REPORT_CLASSES_H
#define LRTUTOR_PRESENT_REPORT_CLASSES_H

#include "present/sheet.h"

Line Report_class_name(const View *v, const ClassVerdict *verdict);
Sheet *Report_classes(const View *v, const Classes *classes);
/* "A ⇒ B x ⇒ A y x" */
Line Report_recursion(const View *v, Indices witness);
/* Useless symbols, cycles, left recursion and common prefixes, each with its witness. */
Lines Report_flaws(const View *v);

#endif
