#include "cli/pdf.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"

enum { NOT_FOUND = 127 };

static const char *path_of(Arena *arena, const Pdf *pdf, const char *ending) {
    return Text_format(arena, "%s/sheet.%s", pdf->folder, ending);
}

bool Pdf_begin(Arena *arena, Pdf *pdf, Diagnostics *diagnostics) {
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    const char *pattern = Text_format(arena, "%s/lrtutor-XXXXXX", parent);
    pdf->folder = mkdtemp(Text_copy(arena, pattern, strlen(pattern)));
    pdf->source = pdf->folder ? fopen(path_of(arena, pdf, "tex"), "w") : NULL;
    if (!pdf->source)
        Diagnostics_error(diagnostics, (Place){.file = parent}, _("Name another folder in TMPDIR."),
                          _("cannot write: %s"), strerror(errno));
    return pdf->source != NULL;
}

/* Gives the exit status of pdflatex, or -1. */
static int run_pdflatex(const Pdf *pdf) {
    pid_t child = fork();
    if (child == 0) {
        int nothing = open("/dev/null", O_RDWR);
        for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
            dup2(nothing, descriptor);
        if (chdir(pdf->folder) == 0)
            execlp("pdflatex", "pdflatex", "-no-shell-escape", "-halt-on-error",
                   "-interaction=batchmode", "sheet.tex", (char *)NULL);
        _exit(NOT_FOUND);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : -1;
}

/* TeX begins each line of its log that tells of an error with an exclamation mark. */
static const char *first_complaint(Arena *arena, const Pdf *pdf) {
    Bytes log = {"", 0};
    File_read(arena, path_of(arena, pdf, "log"), &log);
    const char *line = strstr(log.at, "\n! ");
    return line ? Text_copy(arena, line + 3, strcspn(line + 3, "\n")) : "?";
}

static bool copy_result(Arena *arena, const Pdf *pdf, FILE *out) {
    FILE *result = fopen(path_of(arena, pdf, "pdf"), "r");
    if (!result)
        return false;
    for (int byte = getc(result); byte != EOF; byte = getc(result))
        putc(byte, out);
    fclose(result);
    return true;
}

static void compile(Arena *arena, const Pdf *pdf, FILE *out, Place place,
                    Diagnostics *diagnostics) {
    int status = run_pdflatex(pdf);
    if (status == NOT_FOUND)
        Diagnostics_error(diagnostics, place,
                          _("Install TeX Live; or write a .tex file, and compile it elsewhere."),
                          _("a PDF is made by pdflatex, which is not installed"));
    else if (status != 0 || !copy_result(arena, pdf, out))
        Diagnostics_error(diagnostics, place,
                          _("Write a .tex file, and run pdflatex on it to see more."),
                          _("pdflatex failed: %s"), first_complaint(arena, pdf));
}

void Pdf_end(Arena *arena, Pdf *pdf, FILE *out, Place place, Diagnostics *diagnostics) {
    if (fclose(pdf->source) != 0)
        Diagnostics_error(diagnostics, (Place){.file = pdf->folder},
                          _("Name another folder in TMPDIR."), _("cannot write: %s"),
                          strerror(errno));
    if (diagnostics->errors == 0)
        compile(arena, pdf, out, place, diagnostics);
    Strings files = File_list(arena, pdf->folder);
    FOR_EACH (const char *, file, files)
        unlink(*file);
    rmdir(pdf->folder);
}
