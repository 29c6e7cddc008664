/* The colours are orange against blue, which all common kinds of colour blindness can tell apart,
 * and none of them carries a meaning alone. */
#include "tui/theme.h"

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
    short paper;
    short inks[INK_COUNT];
    short highlight; /* the paper behind what is new */
} Palette;

/* For terminals with 256 colours, and with 8. -1 is the terminal's own. */
static const Palette PALETTES[THEME_MONO][2] = {
    {{-1, {-1, 245, 180, 146, 74, 204, 39, 16}, 214},
     {-1, {-1, -1, -1, -1, COLOR_CYAN, COLOR_MAGENTA, COLOR_CYAN, COLOR_BLACK}, COLOR_YELLOW}},
    {{231, {16, 241, 94, 54, 25, 161, 26, 16}, 221},
     {COLOR_WHITE,
      {COLOR_BLACK, COLOR_BLACK, COLOR_BLACK, COLOR_BLACK, COLOR_BLUE, COLOR_RED, COLOR_BLUE,
       COLOR_BLACK},
      COLOR_YELLOW}},
    {{231, {16, 16, 16, 16, 19, 124, 20, 231}, 16},
     {COLOR_WHITE,
      {COLOR_BLACK, COLOR_BLACK, COLOR_BLACK, COLOR_BLACK, COLOR_BLUE, COLOR_RED, COLOR_BLUE,
       COLOR_WHITE},
      COLOR_BLACK}},
};

const char *Theme_name(ThemeId theme) {
    static const char *const NAMES[THEME_COUNT] = {[THEME_DARK] = "dark",
                                                   [THEME_LIGHT] = "light",
                                                   [THEME_PROJECTOR] = "projector",
                                                   [THEME_MONO] = "mono"};
    return NAMES[theme];
}

static void make_inks(ThemeId id, attr_t inks[INK_COUNT]) {
    start_color();
    use_default_colors();
    const Palette *palette = &PALETTES[id][COLORS < 256];
    for (Ink ink = 0; ink < INK_COUNT; ink++) {
        init_pair((short)(ink + 1), palette->inks[ink],
                  (short)(ink == INK_NEW ? palette->highlight : palette->paper));
        inks[ink] = (attr_t)COLOR_PAIR((int)ink + 1) |
                    (id == THEME_PROJECTOR && COLORS >= 256 ? A_BOLD : A_NORMAL);
    }
}

Theme Theme_apply(ThemeId id) {
    static const Ink INK_OF[ROLE_COUNT] = {
        [ROLE_QUIET] = INK_QUIET, [ROLE_GOOD] = INK_GOOD,   [ROLE_BAD] = INK_BAD,
        [ROLE_KEY] = INK_GOOD,    [ROLE_STATE] = INK_STATE, [ROLE_TERMINAL] = INK_TERMINAL,
        [ROLE_CLASH] = INK_BAD,   [ROLE_STRUCK] = INK_QUIET};
    attr_t inks[INK_COUNT] = {[INK_NEW] = A_REVERSE};
    if (id != THEME_MONO && has_colors())
        make_inks(id, inks);
    Theme theme = {
        .marks = {
            [MARK_PREMISE] = inks[INK_PREMISE] | A_UNDERLINE, [MARK_NEW] = inks[INK_NEW] | A_BOLD}};
    for (Role role = 0; role < ROLE_COUNT; role++) {
        bool is_bold = (role >= ROLE_STRONG && role <= ROLE_KEY) || role == ROLE_CLASH;
        theme.roles[role] = inks[INK_OF[role]] | (is_bold ? A_BOLD : A_NORMAL);
    }
    bkgd(' ' | (inks[INK_PLAIN] & A_COLOR));
    return theme;
}
