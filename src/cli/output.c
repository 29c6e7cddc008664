#include "cli/output.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/new_file.h"
#include "present/charset.h"
#include "present/lesson/refusal.h"

/* Static, so that neither a signal nor a failed allocation can leave the temporary file behind. */
static struct {
    NewFile file;
    char temporary[PATH_MAX];
    const char *name;
} output;

static void remove_and_end(int number) {
    unlink(output.temporary);
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that is ignored, as under nohup, stays so. */
static void remove_on(int number) {
    if (signal(number, remove_and_end) == SIG_IGN)
        signal(number, SIG_IGN);
}

void Output_failure(Diagnostics *diagnostics, const char *name, int failure) {
    Diagnostics_error(
        diagnostics, (Place){.file = name},
        _("Check that the folder exists, that you may write the file, and that the disk has room."),
        _("cannot write: %s"), strerror(failure));
}

static FILE *open_file(Arena *arena, const char *path, Diagnostics *diagnostics) {
    output.name = path;
    int failure = NewFile_open(arena, path, &output.file);
    if (failure)
        Output_failure(diagnostics, output.name, failure);
    if (!failure && output.file.temporary) {
        snprintf(output.temporary, sizeof output.temporary, "%s", output.file.temporary);
        output.file.temporary = output.temporary;
    }
    return failure ? NULL : output.file.stream;
}

FILE *Output_open(Arena *arena, const char *path, Diagnostics *diagnostics) {
    output.name = _("standard output");
    if (!path || Text_equal(path, "-"))
        return stdout;
    remove_on(SIGINT);
    remove_on(SIGTERM);
    remove_on(SIGHUP);
    return open_file(arena, path, diagnostics);
}

bool Output_close(Diagnostics *diagnostics) {
    int failure = 0;
    if (!output.file.stream)
        failure = fflush(stdout) != 0 || ferror(stdout) ? (errno ? errno : EIO) : 0;
    else if (diagnostics->errors == 0)
        failure = NewFile_commit(&output.file);
    Output_abandon();
    /* Whoever closed the pipe, as head does, has seen enough and needs no message. */
    if (failure && failure != EPIPE)
        Output_failure(diagnostics, output.name, failure);
    return !failure;
}

void Output_abandon(void) {
    NewFile_abandon(&output.file);
    output.temporary[0] = '\0';
}

void Output_refusal(Diagnostics *diagnostics, const char *file, const char *what, Stop stop) {
    if (stop != STOP_NONE)
        Diagnostics_error(diagnostics, (Place){.file = file}, Refusal_way_out(stop), "%s",
                          Refusal_cause(diagnostics->arena, what, stop));
}

void Output_diagnostics(Arena *arena, const Diagnostics *diagnostics, Charset charset) {
    Strings lines = Diagnostics_lines(arena, diagnostics);
    FOR_EACH (const char *, line, lines)
        fprintf(stderr, "%s\n", Charset_fit(arena, charset, *line, true));
}

const char *Output_save(const View *v, const Report *report, const char *ending, const char *path) {
    Diagnostics diagnostics = Diagnostics_make(v->arena);
    Format format = FORMAT_TEXT;
    Format_parse(ending, &format);
    FILE *out = open_file(v->arena, path, &diagnostics);
    if (out) {
        Output_refusal(&diagnostics, path, _("The solution"),
                       Export_write(format, &(Export){out, *v, report, false, &diagnostics}));
        /* DOT warns only if there is nothing to draw. */
        diagnostics.errors += format == FORMAT_DOT ? diagnostics.warnings : 0;
        Output_close(&diagnostics);
    }
    return diagnostics.list.count > 0 ? Diagnostics_lines(v->arena, &diagnostics).at[0] : NULL;
}

bool Output_make_folder(Arena *arena, const char *folder, Diagnostics *diagnostics) {
    int failure = File_make_folders(arena, folder);
    if (failure || !File_is_folder(folder))
        Output_failure(diagnostics, folder, failure ? failure : ENOTDIR);
    return !failure && File_is_folder(folder);
}

void Output_write(const View *v, const Report *report, Format format, const char *path,
                  Diagnostics *diagnostics) {
    NewFile file;
    int failure = NewFile_open(v->arena, path, &file);
    if (!failure) {
        Output_refusal(
            diagnostics, path, _("The solution"),
            Export_write(format, &(Export){file.stream, *v, report, false, diagnostics}));
        failure = diagnostics->errors == 0 ? NewFile_commit(&file) : 0;
        NewFile_abandon(&file);
    }
    if (failure)
        Output_failure(diagnostics, path, failure);
}

void Output_progress(uint32_t done, uint32_t total) {
    enum { FEW = 20 };
    if (total >= FEW && isatty(STDERR_FILENO))
        fprintf(stderr, done < total ? "%u/%u\r" : "%u/%u\n", done, total);
}

Bytes Output_bytes(Arena *arena, const View *v, const Report *report, Format format,
                   Diagnostics *diagnostics) {
    char *written = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&written, &size);
    if (!out)
        Budget_stop(Arena_budget(arena), STOP_NO_MEMORY);
    Export_write(format, &(Export){out, *v, report, false, diagnostics});
    fclose(out);
    Bytes bytes = {Text_copy(arena, written, size), size};
    free(written);
    return bytes;
}

void Output_archive(Arena *arena, const char *path, ZipMembers members, Diagnostics *diagnostics) {
    NewFile file;
    int failure = NewFile_open(arena, path, &file);
    if (!failure) {
        StoredZip_write(arena, file.stream, members);
        failure = NewFile_commit(&file);
    }
    if (failure)
        Output_failure(diagnostics, path, failure);
}
