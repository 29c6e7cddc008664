/* The functions of libzip. It brings OpenSSL with it, and loading both takes longer than the table
 * of a small language does. So where configure could find out how, they are loaded on first use. */
#ifndef LRTUTOR_READ_MARKUP_ZIP_LIBRARY_H
#define LRTUTOR_READ_MARKUP_ZIP_LIBRARY_H

#include "base/base.h"

#ifdef HAVE_LIBZIP
#include <zip.h>

typedef struct {
    zip_source_t *(*source_buffer_create)(const void *, zip_uint64_t, int, zip_error_t *);
    void (*source_free)(zip_source_t *);
    zip_t *(*open_from_source)(zip_source_t *, int, zip_error_t *);
    void (*discard)(zip_t *);
    zip_int64_t (*name_locate)(zip_t *, const char *, zip_flags_t);
    int (*stat)(zip_t *, const char *, zip_flags_t, zip_stat_t *);
    zip_file_t *(*fopen)(zip_t *, const char *, zip_flags_t);
    zip_int64_t (*fread)(zip_file_t *, void *, zip_uint64_t);
    int (*fclose)(zip_file_t *);
} ZipLibrary;

/* Tells whether the library could be loaded. */
bool ZipLibrary_load(ZipLibrary *zip);
#endif

#endif
