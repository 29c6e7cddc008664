#include "base/file.h"

#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static int read_all(Arena *arena, int descriptor, Bytes *bytes) {
    Buffer buffer = Buffer_make(arena);
    char chunk[BUFSIZ];
    for (;;) {
        ssize_t size = read(descriptor, chunk, sizeof chunk);
        if (size == 0)
            break;
        if (size < 0)
            return errno;
        Buffer_add_bytes(&buffer, chunk, (size_t)size);
        if (buffer.bytes.count > MAX_FILE_SIZE)
            return EFBIG;
    }
    *bytes = (Bytes){Buffer_text(&buffer), buffer.bytes.count};
    return 0;
}

int File_read(Arena *arena, const char *path, Bytes *bytes) {
    if (Text_equal(path, "-"))
        return read_all(arena, STDIN_FILENO, bytes);
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return errno;
    int failure = read_all(arena, descriptor, bytes);
    close(descriptor);
    return failure;
}

bool File_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool File_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_same(const char *a, const char *b, mode_t type) {
    struct stat first;
    struct stat second;
    int failed = Text_equal(a, "-") ? fstat(STDIN_FILENO, &first) : stat(a, &first);
    return !failed && stat(b, &second) == 0 && (first.st_mode & S_IFMT) == type &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool File_is_same(const char *a, const char *b) {
    return is_same(a, b, S_IFREG);
}

bool File_is_same_folder(const char *a, const char *b) {
    return is_same(a, b, S_IFDIR);
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static Strings list_entries(Arena *arena, const char *folder, bool with_folders) {
    Strings paths = {0};
    DIR *listing = opendir(folder);
    if (!listing)
        return paths;
    const char *slash = Text_ends(folder, "/") ? "" : "/";
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        const char *path = Text_format(arena, "%s%s%s", folder, slash, entry->d_name);
        struct stat status;
        /* A broken link is listed, so that whoever reads it reports it. */
        if (entry->d_name[0] != '.' && (stat(path, &status) != 0 || S_ISREG(status.st_mode) ||
                                        (with_folders && S_ISDIR(status.st_mode))))
            PUSH(arena, paths, path);
    }
    closedir(listing);
    if (paths.count > 1)
        qsort(paths.at, paths.count, sizeof(const char *), compare_paths);
    return paths;
}

Strings File_list(Arena *arena, const char *folder) {
    return list_entries(arena, folder, false);
}

Strings File_list_all(Arena *arena, const char *folder) {
    return list_entries(arena, folder, true);
}

// NOLINTNEXTLINE(misc-no-recursion): once for each folder of the path
int File_make_folders(Arena *arena, const char *folder) {
    if (File_is_folder(folder))
        return 0;
    const char *parent = File_folder(arena, folder);
    int failure = Text_equal(parent, folder) ? ENOENT : File_make_folders(arena, parent);
    if (failure)
        return failure;
    return mkdir(folder, S_IRWXU) == 0 || errno == EEXIST ? 0 : errno;
}

const char *File_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *File_folder(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? Text_copy(arena, path, MAX((size_t)(slash - path), 1)) : ".";
}

const char *File_stem(Arena *arena, const char *path) {
    const char *name = File_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? Text_copy(arena, name, (size_t)(dot - name)) : name;
}

const char *File_free_name(Arena *arena, const char *stem, const char *ending) {
    const char *path = Text_format(arena, "%s.%s", stem, ending);
    for (uint32_t n = 2; File_exists(path); n++)
        path = Text_format(arena, "%s-%u.%s", stem, n, ending);
    return path;
}

int File_map(const char *path, Bytes *bytes) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    struct stat status;
    size_t size = fstat(descriptor, &status) == 0 ? (size_t)status.st_size : 0;
    const char *at = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    int failure = at == MAP_FAILED ? errno : 0;
    close(descriptor);
    *bytes = failure ? (Bytes){"", 0} : (Bytes){at, size};
    return failure;
}
