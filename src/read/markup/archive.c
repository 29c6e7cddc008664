/* libzip brings OpenSSL with it, and loading both takes longer than the table of a small language
 * does. So where configure could find out how, its functions are loaded on first use. */
#include "read/markup/archive.h"

#ifdef HAVE_LIBZIP

#include <dlfcn.h>
#include <zip.h>

struct Archive {
    zip_t *zip;
    zip_source_t *(*source_buffer_create)(const void *, zip_uint64_t, int, zip_error_t *);
    void (*source_free)(zip_source_t *);
    zip_t *(*open_from_source)(zip_source_t *, int, zip_error_t *);
    void (*discard)(zip_t *);
    zip_int64_t (*get_num_entries)(zip_t *, zip_flags_t);
    zip_int64_t (*name_locate)(zip_t *, const char *, zip_flags_t);
    int (*stat_index)(zip_t *, zip_uint64_t, zip_flags_t, zip_stat_t *);
    zip_file_t *(*fopen_index)(zip_t *, zip_uint64_t, zip_flags_t);
    zip_int64_t (*fread)(zip_file_t *, void *, zip_uint64_t);
    int (*fclose)(zip_file_t *);
};

#ifdef LIBZIP_FILE
/* This is the way of POSIX to store what dlsym gives in a pointer to a function. The comparison is
 * never run, but holds the type of the pointer against libzip's header. */
#define FIND(name)                                                                                 \
    ((void)sizeof(a->name == zip_##name),                                                          \
     (*(void **)&a->name = dlsym(library, "zip_" #name)) != NULL)
#else
#define FIND(name) (a->name = zip_##name, true)
#endif

static bool load_library(Archive *a) {
#ifdef LIBZIP_FILE
    void *library = dlopen(LIBZIP_FILE, RTLD_LAZY);
    if (!library)
        return false;
#endif
    return FIND(source_buffer_create) && FIND(source_free) && FIND(open_from_source) &&
           FIND(discard) && FIND(get_num_entries) && FIND(name_locate) && FIND(stat_index) &&
           FIND(fopen_index) && FIND(fread) && FIND(fclose);
}

const char *Archive_open(Arena *arena, Bytes bytes, Archive **archive) {
    Archive *a = *archive = NEW(arena, Archive);
    if (!load_library(a))
        return _("libzip, which unpacks office files, is not installed");
    zip_source_t *source = a->source_buffer_create(bytes.at, bytes.size, 0, NULL);
    a->zip = source ? a->open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (a->zip)
        return NULL;
    a->source_free(source);
    return _("it is damaged, or locked with a password");
}

void Archive_close(Archive *archive) {
    archive->discard(archive->zip);
}

uint32_t Archive_count(const Archive *archive) {
    return (uint32_t)archive->get_num_entries(archive->zip, 0);
}

ArchiveMember Archive_member(const Archive *archive, uint32_t index) {
    zip_stat_t about;
    return archive->stat_index(archive->zip, index, 0, &about) == 0
               ? (ArchiveMember){about.name, about.size}
               : (ArchiveMember){"", 0};
}

uint32_t Archive_find(const Archive *archive, const char *name) {
    zip_int64_t index = archive->name_locate(archive->zip, name, 0);
    return index < 0 ? NONE : (uint32_t)index;
}

bool Archive_unpack(const Archive *archive, uint32_t index, char *room) {
    uint64_t size = Archive_member(archive, index).size;
    zip_file_t *member = archive->fopen_index(archive->zip, index, 0);
    bool is_whole = member && archive->fread(member, room, size + 1) == (zip_int64_t)size;
    if (member)
        archive->fclose(member);
    return is_whole;
}

bool Archive_is_readable(void) {
    return true;
}

#else

const char *Archive_open(Arena *arena, Bytes bytes, Archive **archive) {
    (void)arena;
    (void)bytes;
    *archive = NULL;
    return _("this lrtutor was built without libzip, which unpacks office files");
}

/* No archive is ever open, so the rest is never called. */

void Archive_close(Archive *archive) {
    (void)archive;
}

uint32_t Archive_count(const Archive *archive) {
    (void)archive;
    return 0;
}

ArchiveMember Archive_member(const Archive *archive, uint32_t index) {
    (void)archive;
    (void)index;
    return (ArchiveMember){"", 0};
}

uint32_t Archive_find(const Archive *archive, const char *name) {
    (void)archive;
    (void)name;
    return NONE;
}

bool Archive_unpack(const Archive *archive, uint32_t index, char *room) {
    (void)archive;
    (void)index;
    *room = '\0';
    return false;
}

bool Archive_is_readable(void) {
    return false;
}

#endif
