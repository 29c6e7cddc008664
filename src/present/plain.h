/* A document laid out as lines of fixed-width text, for the terminal and for pasting. */
#ifndef LRTUTOR_PRESENT_PLAIN_H
#define LRTUTOR_PRESENT_PLAIN_H

#include "present/document.h"

typedef struct Plain Plain;
struct Plain {
    Document document;
    /* The line is only lent. */
    void (*write)(Plain *plain, Line line);
    uint32_t width;
    bool underlines; /* headings, where there is no bold */
    bool has_begun;
    BlockKind last;
};

Plain Plain_make(void (*write)(Plain *plain, Line line), uint32_t width, bool underlines);
/* Side by side if they fit, and else one above the other. */
Lines Plain_trees(const View *v, const Block *block, uint32_t width);

#endif
