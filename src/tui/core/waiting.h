/* Tells the user how long work is getting on. */
#ifndef LRTUTOR_TUI_CORE_WAITING_H
#define LRTUTOR_TUI_CORE_WAITING_H

#include "present/view.h"

/* The user begins to wait now. */
void Waiting_begin(void);

/* Gives words that are worth showing by now, or NULL. It allocates nothing, since the work that it
 * interrupts may be at the limit. */
const char *Waiting_status(const Budget *budget, Charset charset);

#endif
