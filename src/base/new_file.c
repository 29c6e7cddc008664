#include "base/new_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

#ifdef __linux__
#include <sys/xattr.h>
#endif

/* Gives the descriptor that a name such as /dev/stdout stands for, or -1. */
static int descriptor_named(const char *path) {
    size_t folder =
        Text_starts_any(path, (const char *const[]){"/dev/fd/", "/proc/self/fd/", NULL});
    uint32_t number = 0;
    if (folder > 0 && Text_to_number(path + folder, &number) && number <= INT_MAX)
        return (int)number;
    if (Text_equal(path, "/dev/stdout"))
        return STDOUT_FILENO;
    return Text_equal(path, "/dev/stderr") ? STDERR_FILENO : -1;
}

/* Unlike realpath, this also follows a link to a file that is not there yet. */
static const char *behind_links(Arena *arena, const char *path) {
    enum { MOST_LINKS = 40 };
    for (int link = 0; link < MOST_LINKS && descriptor_named(path) < 0; link++) {
        char target[PATH_MAX];
        ssize_t size = readlink(path, target, sizeof target);
        if (size < 0)
            break;
        const char *name = Text_copy(arena, target, (size_t)size);
        path = *name == '/' ? name : Text_format(arena, "%s/%s", File_folder(arena, path), name);
    }
    return path;
}

static bool has_access_list(int descriptor) {
#ifdef __linux__
    return fgetxattr(descriptor, "system.posix_acl_access", NULL, 0) > 0;
#else
    (void)descriptor;
    return false;
#endif
}

static mode_t usual_permissions(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Opens a file beside the path. `old` has the owner and the mode that it must get, or is NULL. */
static int open_temporary(Arena *arena, NewFile *file, const struct stat *old) {
    const char *pattern = Text_format(arena, "%s/.lrtutor-XXXXXX", File_folder(arena, file->path));
    char *name = Text_copy(arena, pattern, strlen(pattern));
    int descriptor = mkstemp(name);
    if (descriptor < 0)
        return errno;
    if (!old || fchown(descriptor, old->st_uid, old->st_gid) == 0) {
        fchmod(descriptor, old ? old->st_mode & 0777 : usual_permissions());
        file->stream = fdopen(descriptor, "w+");
    }
    if (file->stream) {
        file->temporary = name;
        return 0;
    }
    int failure = errno;
    close(descriptor);
    unlink(name);
    return failure;
}

static FILE *stream_of(int descriptor) {
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (descriptor >= 0 && !stream)
        close(descriptor);
    return stream;
}

int NewFile_open(Arena *arena, const char *path, NewFile *file) {
    *file = (NewFile){.path = behind_links(arena, path)};
    int named = descriptor_named(file->path);
    FILE *target = stream_of(named >= 0 ? dup(named) : open(path, O_WRONLY | O_CLOEXEC));
    if (!target)
        return errno == ENOENT ? open_temporary(arena, file, NULL) : errno;
    struct stat status;
    if (named >= 0 || fstat(fileno(target), &status) != 0 || !S_ISREG(status.st_mode)) {
        file->stream = target;
        return 0;
    }
    file->old = target;
    if (status.st_nlink > 1 || has_access_list(fileno(target)) ||
        open_temporary(arena, file, &status) != 0)
        file->stream = tmpfile();
    int failure = file->stream ? 0 : errno;
    if (failure)
        NewFile_abandon(file);
    return failure;
}

void NewFile_abandon(NewFile *file) {
    if (file->stream)
        fclose(file->stream);
    if (file->old)
        fclose(file->old);
    if (file->temporary)
        unlink(file->temporary);
    *file = (NewFile){0};
}

/* Writes the bytes of the new text from `first` up to `end` to the same place in the old file. */
static bool copy_range(const NewFile *file, off_t first, off_t end) {
    char chunk[BUFSIZ];
    while (first < end) {
        ssize_t size = pread(fileno(file->stream), chunk,
                             (size_t)MIN(end - first, (off_t)sizeof chunk), first);
        size = size > 0 ? pwrite(fileno(file->old), chunk, (size_t)size, first) : -1;
        if (size <= 0)
            return false;
        first += size;
    }
    return true;
}

/* The part that needs new room goes first, so that a full disk leaves the old text whole. */
static bool copy_into_old(const NewFile *file) {
    int old = fileno(file->old);
    off_t old_size = lseek(old, 0, SEEK_END);
    off_t size = ftello(file->stream);
    if (copy_range(file, old_size, size))
        return copy_range(file, 0, MIN(old_size, size)) && ftruncate(old, size) == 0;
    int failure = errno;
    errno = ftruncate(old, old_size) == 0 ? failure : errno;
    return false;
}

static bool put_in_place(NewFile *file) {
    if (!file->temporary)
        return !file->old || copy_into_old(file);
    if (fsync(fileno(file->stream)) != 0)
        return false;
    if (rename(file->temporary, file->path) != 0)
        return file->old && copy_into_old(file);
    file->temporary = NULL;
    return true;
}

int NewFile_commit(NewFile *file) {
    bool written = fflush(file->stream) == 0 && !ferror(file->stream) && put_in_place(file);
    int failure = written ? 0 : (errno ? errno : EIO);
    NewFile_abandon(file);
    return failure;
}

int NewFile_write(Arena *arena, const char *path, Bytes bytes) {
    NewFile file = {0};
    int failure = NewFile_open(arena, path, &file);
    if (failure)
        return failure;
    fwrite(bytes.at, 1, bytes.size, file.stream);
    return NewFile_commit(&file);
}
