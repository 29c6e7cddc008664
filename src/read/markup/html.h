/* HTML as the same events as XML. Its tags need not be closed, so Expat cannot read it. */
#ifndef LRTUTOR_READ_MARKUP_HTML_H
#define LRTUTOR_READ_MARKUP_HTML_H

#include "base/arena.h"
#include "base/pool.h"
#include "read/markup/xml.h"

XmlEvents Html_read(Arena *arena, const char *at);

/* Adds the character or the entity that stands here, and gives what follows it. */
const char *Html_add_character(Buffer *text, const char *at);
/* Lists the names of the elements that the text closes somewhere. */
Pool Html_closed_tags(Arena *arena, const char *text);
/* Gives the size of the tag that stands here, or 0, and sets its name. Without a </b> among the
 * `closed`, <b> is a nonterminal. A comment counts as a tag. */
size_t Html_tag_size(Arena *arena, const Pool *closed, const char *at, const char **name);

#endif
