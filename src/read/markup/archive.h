/* The members of a zip archive. libzip reads them, and a web page has these functions of its own.
 */
#ifndef LRTUTOR_READ_MARKUP_ARCHIVE_H
#define LRTUTOR_READ_MARKUP_ARCHIVE_H

#include "base/file.h"

/* The most that one member may unpack to. */
enum { MOST_UNPACKED = 64 * MEBIBYTE };

typedef struct Archive Archive;

typedef struct {
    const char *name; /* which is only text, and never a path */
    uint64_t size;    /* by the archive's own word */
} ArchiveMember;

/* Gives NULL, or why it cannot be opened. The bytes must last until it is closed. */
const char *Archive_open(Arena *arena, Bytes bytes, Archive **archive);
void Archive_close(Archive *archive);

uint32_t Archive_count(const Archive *archive);
ArchiveMember Archive_member(const Archive *archive, uint32_t index);

/* Gives the index of the member of this name, or NONE. */
uint32_t Archive_find(const Archive *archive, const char *name);

/* Fills `room`, which has one byte more than the member's size. Gives false if the member is
 * damaged or locked, or has another size. */
bool Archive_unpack(const Archive *archive, uint32_t index, char *room);

/* Tells whether this build can open any archive. */
bool Archive_is_readable(void);

#endif
