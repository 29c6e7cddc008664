/* Stage one of every reader: bytes to clean UTF-8 text. */
#ifndef LRTUTOR_READ_TEXT_DECODE_H
#define LRTUTOR_READ_TEXT_DECODE_H

#include "base/diagnostics.h"
#include "base/file.h"

typedef struct {
    const char *text;     /* NULL if the bytes are no text; lines end in \n */
    const char *untidied; /* the same, with only its line ends made plain */
    const char *encoding; /* NULL for UTF-8 */
    bool guessed;         /* from the look of the bytes alone */
} Decoded;

/* `encoding` is the user's word for it, or NULL. */
Decoded Decode_bytes(Arena *arena, Bytes bytes, const char *encoding, const char *file,
                     Diagnostics *diagnostics);
/* Changes the encoding and nothing else. NULL stands for UTF-8. Gives false if that cannot be done.
 */
bool Decode_convert(Arena *arena, Bytes bytes, const char *from, const char *to, Bytes *result);

/* True if the encoding needs no guess. */
bool Decode_is_evident(Bytes bytes);
/* Reads the file too, and reports it if that fails. */
bool Decode_read(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics);

#endif
