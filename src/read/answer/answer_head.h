/* The head of a student's table: where it is, how its cells are separated, what each column is. */
#ifndef LRTUTOR_READ_ANSWER_ANSWER_HEAD_H
#define LRTUTOR_READ_ANSWER_ANSWER_HEAD_H

#include "read/answer/answer_reader.h"

typedef enum { HEAD_NONE, HEAD_OF_MORE_COLUMNS, HEAD_AGAIN } LaterHead;

/* An apostrophe in front is a spreadsheet's mark for "this is text". */
bool AnswerHead_heading(const AnswerReader *r, const char *text, Heading *heading);
/* Sets `head_line` and `style`; false if the file has no table. */
bool AnswerHead_find(AnswerReader *r);
GridRow AnswerHead_name_first(const AnswerReader *r, GridRow row);
/* Of `text` within that line. */
Place AnswerReader_place(const AnswerReader *r, uint32_t line, const char *text);
/* Adds the columns of `head_line` to the table. */
void AnswerHead_read(AnswerReader *r);
void AnswerHead_refuse_column(AnswerReader *r, const char *name);

/* Tells what a line is that may head more of the table. */
LaterHead AnswerHead_later(const AnswerReader *r, uint32_t line);

#endif
