/* The pictures of a lesson, each as it is at the view's step. */
#ifndef LRTUTOR_PRESENT_SHEETS_H
#define LRTUTOR_PRESENT_SHEETS_H

typedef enum { STATE_KERNEL_NOTE, STATE_WITH_EDGES } StateStyle;

#endif
