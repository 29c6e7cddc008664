/* How roles and lights look. A look names an ink, and the theme says which colour that is. */
#ifndef LRTUTOR_TUI_CORE_THEME_H
#define LRTUTOR_TUI_CORE_THEME_H

#include "present/line.h"

typedef enum { THEME_DARK, THEME_LIGHT, THEME_PROJECTOR, THEME_MONO, THEME_COUNT } ThemeId;

typedef enum {
    INK_PLAIN,
    INK_QUIET,
    INK_TERMINAL,
    INK_STATE,
    INK_GOOD,
    INK_BAD,
    INK_PREMISE,
    INK_NEW,
    INK_COUNT
} Ink;

typedef struct {
    Ink ink;
    bool is_bold;
    bool is_underlined;
} Look;

/* Colours have the numbers that terminals give them. */
enum { OWN_COLOUR = -1 };

typedef struct {
    short paper;
    short inks[INK_COUNT];
    short highlight; /* the paper behind what is new */
    bool is_bold;    /* all text is */
} Palette;

const char *Theme_name(ThemeId theme);

/* Gives the theme's colours among 256, or else among 8. The theme without colours gives NULL:
 * there, what is new is shown in reverse. */
const Palette *Theme_palette(ThemeId theme, bool has_256);

/* A light wins over the role. */
Look Theme_look(Role role, Light light);

/* Gives a colour of xterm's 256, from 16 on, as 0xRRGGBB. */
uint32_t Theme_rgb(short colour);

#endif
