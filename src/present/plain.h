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

/* Draws a block of trees, or a diagram. */
Lines Plain_picture(const View *v, const Block *block, uint32_t width);

Plain Plain_make(void (*write)(Plain *plain, Line line), uint32_t width, bool underlines);

#endif
