/* What the C program asks of the browser. These functions are written in imports.js. */
#ifndef LRTUTOR_WEB_BROWSER_H
#define LRTUTOR_WEB_BROWSER_H

#include "base/base.h"

/* Waits for a message from the page, for ever if `milliseconds` is negative, and tells whether one
 * came. Its first line is a word and two numbers, and the rest is its text. */
bool Browser_receive(int milliseconds, char *message, size_t room);

/* Tells whether Esc is among the messages that wait. If so, they are dropped up to that one. */
bool Browser_wants_to_cancel(void);

uint32_t Browser_columns(void);
uint32_t Browser_rows(void);

/* A frame is put together by these, and then shown. Colours are 0xRRGGBB, or negative for the
 * page's own. */
void Browser_add_ink(int32_t colour, int32_t paper);
void Browser_add_cell(uint32_t y, const char *text, uint32_t ink, bool is_bold, bool is_underlined);
void Browser_add_button(uint32_t key, const char *word);
void Browser_add_spoken(const char *text);
void Browser_add_cursor(uint32_t y, uint32_t x);
void Browser_show_frame(void);

void Browser_show_status(const char *text);

/* Returns when the user has closed the text box. */
void Browser_edit(const char *path);

void Browser_download(const char *path);
void Browser_end(int status);

#endif
