/* The real program in a real terminal, under tmux. Tests wait for text, never for time. */
#ifndef LRTUTOR_TESTS_SUPPORT_SCREEN_H
#define LRTUTOR_TESTS_SUPPORT_SCREEN_H

#include "support/harness.h"

#define SCREEN_TEST(name) TEST_NEEDING(name, "tmux")

/* Types the command into a shell, on a terminal of 80x24. When it ends, the shell shows
 * "status N, terminal sound", or "terminal changed". */
void Screen_run(const char *command);
/* Runs lrtutor with these arguments, and waits for its first screen. */
void Screen_open(const char *arguments);
/* Key names of tmux, between spaces. */
void Screen_keys(const char *keys);
/* Types the text, and Enter. */
void Screen_enter(const char *text);
void Screen_resize(uint32_t width, uint32_t height);
/* Gives the output of a tmux command. */
const char *Screen_tmux(const char *command);

const char *Screen_text(void);
/* Gives the screen. */
const char *Screen_await(Here here, const char *text, bool is_there);
#define SEE(text) Screen_await(HERE, text, true)
#define SEE_NO(text) Screen_await(HERE, text, false)
/* Presses a mouse button, numbered as by xterm, where the screen first shows the text. */
void Screen_click(uint32_t button, const char *text);

enum { LEFT_BUTTON = 0, WHEEL_DOWN = 65 };

#endif
