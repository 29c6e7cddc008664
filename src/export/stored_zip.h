/* Writes a zip archive whose members are stored as they are, which takes no library. See PKWARE's
 * APPNOTE.TXT, section 4.3. */
#ifndef LRTUTOR_EXPORT_STORED_ZIP_H
#define LRTUTOR_EXPORT_STORED_ZIP_H

#include "base/file.h"
#include "base/text.h"

#include <stdio.h>

typedef struct {
    const char *name;
    Bytes bytes;
} ZipMember;

typedef VEC(ZipMember) ZipMembers;

void StoredZip_write(Arena *arena, FILE *out, ZipMembers members);

#endif
