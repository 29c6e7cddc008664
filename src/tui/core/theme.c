#include "tui/core/theme.h"

enum {
    BLACK = 0,
    RED = 1,
    YELLOW = 3,
    BLUE = 4,
    MAGENTA = 5,
    CYAN = 6,
    WHITE = 7,
    OWN = OWN_COLOUR
};

#define INKS(plain, quiet, terminal, state, good, bad, premise, fresh)                             \
    {                                                                                              \
        [INK_PLAIN] = (plain), [INK_QUIET] = (quiet), [INK_TERMINAL] = (terminal),                 \
        [INK_STATE] = (state), [INK_GOOD] = (good), [INK_BAD] = (bad), [INK_PREMISE] = (premise),  \
        [INK_NEW] = (fresh)                                                                        \
    }

static const Palette FULL_PALETTES[THEME_COUNT] = {
    [THEME_DARK] = {OWN, INKS(OWN, 245, 180, 146, 74, 204, 39, 16), 214, false},
    [THEME_LIGHT] = {231, INKS(16, 241, 94, 54, 25, 161, 26, 16), 221, false},
    [THEME_PROJECTOR] = {231, INKS(16, 16, 16, 16, 19, 124, 20, 231), 16, true},
};

static const Palette BASIC_PALETTES[THEME_COUNT] = {
    [THEME_DARK] = {OWN, INKS(OWN, OWN, OWN, OWN, CYAN, MAGENTA, CYAN, BLACK), YELLOW, false},
    [THEME_LIGHT] = {WHITE, INKS(BLACK, BLACK, BLACK, BLACK, BLUE, RED, BLUE, BLACK), YELLOW,
                     false},
    [THEME_PROJECTOR] = {WHITE, INKS(BLACK, BLACK, BLACK, BLACK, BLUE, RED, BLUE, WHITE), BLACK,
                         false},
};

const char *Theme_name(ThemeId theme) {
    static const char *const NAMES[THEME_COUNT] = {[THEME_DARK] = "dark",
                                                   [THEME_LIGHT] = "light",
                                                   [THEME_PROJECTOR] = "projector",
                                                   [THEME_MONO] = "mono"};
    return NAMES[theme];
}

const Palette *Theme_palette(ThemeId theme, bool has_256) {
    if (theme == THEME_MONO)
        return NULL;
    return has_256 ? &FULL_PALETTES[theme] : &BASIC_PALETTES[theme];
}

Look Theme_look(Role role, Light light) {
    static const Look LOOKS[ROLE_COUNT] = {
        [ROLE_QUIET] = {.ink = INK_QUIET},
        [ROLE_STRONG] = {.ink = INK_PLAIN, .is_bold = true},
        [ROLE_GOOD] = {.ink = INK_GOOD, .is_bold = true},
        [ROLE_BAD] = {.ink = INK_BAD, .is_bold = true},
        [ROLE_KEY] = {.ink = INK_GOOD, .is_bold = true},
        [ROLE_STATE] = {.ink = INK_STATE},
        [ROLE_TERMINAL] = {.ink = INK_TERMINAL},
        [ROLE_CLASH] = {.ink = INK_BAD, .is_bold = true},
        [ROLE_STRUCK] = {.ink = INK_QUIET},
    };
    if (light == LIGHT_NEW)
        return (Look){.ink = INK_NEW, .is_bold = true};
    /* A light's own glyph is quiet, and is not underlined. */
    if (light == LIGHT_PREMISE)
        return (Look){.ink = INK_PREMISE, .is_underlined = role != ROLE_QUIET};
    return LOOKS[role];
}

uint32_t Theme_rgb(short colour) {
    enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, SIDE = 6 };
    if (colour >= FIRST_GREY)
        return (uint32_t)(8 + 10 * (colour - FIRST_GREY)) * 0x010101;
    uint32_t rgb = 0;
    for (int weight = SIDE * SIDE; weight > 0; weight /= SIDE) {
        uint32_t level = (uint32_t)((colour - FIRST_OF_CUBE) / weight % SIDE);
        rgb = rgb << 8 | (level == 0 ? 0 : 55 + 40 * level);
    }
    return rgb;
}
