/* Styled text. A span says what its text is, and each destination decides how that looks. */
#ifndef LRTUTOR_PRESENT_LINE_H
#define LRTUTOR_PRESENT_LINE_H

#include "present/view.h"

typedef enum {
    ROLE_PROSE,
    ROLE_QUIET,
    ROLE_STRONG,
    ROLE_GOOD,
    ROLE_BAD,
    ROLE_KEY,
    /* From here on it is mathematics. */
    ROLE_SIGN,
    ROLE_WORD, /* a number, an action, FIRST */
    ROLE_STATE,
    ROLE_TERMINAL,
    ROLE_NONTERMINAL,
    ROLE_CLASH,  /* an action in a conflict */
    ROLE_STRUCK, /* an action that precedence took out */
    ROLE_COUNT,
} Role;

/* Where a run of spans may lose some of its text, if there is no room for it. */
typedef enum { CUT_NOWHERE, CUT_AT_END, CUT_AT_START } Cut;

typedef struct {
    const char *text; /* safe to show */
    Role role;
    Light light;
    Cut cut;
    Fact fact; /* that one can ask "why" of */
} Span;

typedef struct Line {
    VEC_MEMBERS(Span)
} Line;

typedef VEC(Line) Lines;

Line Line_of(const View *v, Role role, const char *text);
void Line_put(const View *v, Line *line, Role role, const char *text);
void Line_add(const View *v, Line *line, Line more);
/* Adds the separator first, unless the line is empty. */
void Line_list(const View *v, Line *line, const char *separator, Line more);
Line Line_cat(const View *v, const Line *parts, uint32_t count);
/* Prose in which {1}, {2} and so on stand for the parts, and *stars* make a lead-in strong. */
Line Line_say(const View *v, const char *format, const Line *parts, uint32_t count);

#define PARTS(...)                                                                                 \
    (const Line[]){__VA_ARGS__}, (uint32_t)(sizeof((const Line[]){__VA_ARGS__}) / sizeof(Line))
#define CAT(v, ...) Line_cat(v, PARTS(__VA_ARGS__))
#define SAY(v, format, ...) Line_say(v, format, PARTS(__VA_ARGS__))

static inline Line Line_prose(const View *v, const char *format) {
    return Line_say(v, format, NULL, 0);
}

/* These two change the spans in place, and return the line. */
Line Line_about(Line line, Fact fact, Light light);
Line Line_as(Line line, Role role);

uint32_t Line_width(Line line);
const char *Line_text(Arena *arena, Line line);
/* These give the front or the back of a line that is too long, with dots for the rest. They also
 * allow a front end to cut it further in the same way. */
Line Line_head(const View *v, Line line, uint32_t width);
Line Line_tail(const View *v, Line line, uint32_t width);
/* Cuts the longest runs that allow it, until the line has this width or none is left to cut. */
Line Line_cut(const View *v, Line line, uint32_t width);
/* Breaks at spaces, and inside a formula only if it must. */
Lines Line_wrap(const View *v, Line line, uint32_t width);

#endif
