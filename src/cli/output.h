/* Where printed work goes: standard output, or a file that appears whole or not at all. */
#ifndef LRTUTOR_CLI_OUTPUT_H
#define LRTUTOR_CLI_OUTPUT_H

#include "export/format.h"
#include "export/stored_zip.h"
#include "topics/report.h"

/* With `path` NULL it is standard output. Gives NULL after reporting a failure. */
FILE *Output_open(Arena *arena, const char *path, Diagnostics *diagnostics);
/* Keeps the file only if there have been no errors. False if the writing failed. */
bool Output_close(Diagnostics *diagnostics);
/* Removes what there is of a file. Safe to call at any time. */
void Output_abandon(void);

void Output_refusal(Diagnostics *diagnostics, const char *file, const char *what, Stop stop);
void Output_diagnostics(Arena *arena, const Diagnostics *diagnostics, Charset charset);
/* For the screen's save key. */
const char *Output_save(const View *v, const Report *report, const char *ending, const char *path);

/* Gives false after reporting a failure. */
bool Output_make_folder(Arena *arena, const char *folder, Diagnostics *diagnostics);

/* Writes a report to a file of its own, beside whatever is being printed. */
void Output_write(const View *v, const Report *report, Format format, const char *path,
                  Diagnostics *diagnostics);

/* Gives what a file of the report would hold, in `arena`. */
Bytes Output_bytes(Arena *arena, const View *v, const Report *report, Format format,
                   Diagnostics *diagnostics);

void Output_archive(Arena *arena, const char *path, ZipMembers members, Diagnostics *diagnostics);

/* Reports an errno value of a file that was to be written. */
void Output_failure(Diagnostics *diagnostics, const char *name, int failure);

/* Counts on the terminal, if there is one and the work is long enough. */
void Output_progress(uint32_t done, uint32_t total);

#endif
