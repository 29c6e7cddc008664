/* What the C program asks of the browser. These functions are written in imports.js. */
#ifndef LRTUTOR_WEB_BROWSER_H
#define LRTUTOR_WEB_BROWSER_H

#include "base/base.h"

/* Says how long work is getting on. */
void Browser_show_status(const char *text);

/* Gives the user a file that has just been saved. */
void Browser_download(const char *path);

/* Opens a zip archive in place of the last one, and gives its number of members, or NONE. */
uint32_t Browser_open_archive(const char *bytes, size_t size);

/* The name is for the caller to free. */
char *Browser_member_name(uint32_t index);
uint32_t Browser_member_size(uint32_t index);
bool Browser_unpack(uint32_t index, char *room);

/* Gives the events of an XML text as the lines of a query each, for the caller to free. */
char *Browser_parse_xml(const char *bytes, size_t size);

#endif
