/* The head of a student's table: where it is, how its cells are separated, what each column is. */
#ifndef LRTUTOR_READ_WORK_TABLE_HEAD_H
#define LRTUTOR_READ_WORK_TABLE_HEAD_H

#include "read/work/table_reader.h"

typedef enum { HEAD_NONE, HEAD_OF_MORE_COLUMNS, HEAD_AGAIN } LaterHead;

/* An apostrophe in front is a spreadsheet's mark for "this is text". */
bool TableHead_heading(const TableReader *r, const char *text, Heading *heading);
/* Sets `head_line` and `style`; false if the file has no table. */
bool TableHead_find(TableReader *r);
GridRow TableHead_name_first(const TableReader *r, GridRow row);
/* Of `text` within that line. */
Place TableReader_place(const TableReader *r, uint32_t line, const char *text);
/* Adds the columns of `head_line` to the table. */
void TableHead_read(TableReader *r);
void TableHead_refuse_column(TableReader *r, const char *name);

/* Tells what a line is that may head more of the table. */
LaterHead TableHead_later(const TableReader *r, uint32_t line);

#endif
