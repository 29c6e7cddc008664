#include "export/format.h"

#include <strings.h>

#include "export/writers.h"

/* Writes the parser of the first task whose method can. */
static Stop write_program(const Export *export) {
    const Lesson *lesson = export->report->lesson;
    const char *trouble = _("Only a recursive descent is a program: use --method descent.");
    FOR_RANGE (index, export->report->tasks) {
        const Task *task = lesson->tasks.at[index];
        View v = View_of(export->v, task->c);
        if (task->method->write_program) {
            trouble = task->method->write_program(export->out, &v);
            break;
        }
    }
    if (trouble)
        Diagnostics_error(export->diagnostics, (Place){.file = lesson->path}, trouble,
                          _("there is no parser to print"));
    return STOP_NONE;
}

static const struct {
    const char *key;
    const char *ending;
    Stop (*write)(const Export *export);
    bool is_document;
} FORMATS[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {"text", "txt", Text_export, true},
    [FORMAT_MARKDOWN] = {"markdown", "md", Markdown_export, true},
    [FORMAT_LATEX] = {"latex", "tex", Latex_export, true},
    [FORMAT_DOT] = {"dot", "dot", Dot_export, false},
    [FORMAT_JSON] = {"json", "json", JsonExport_write, false},
    [FORMAT_G] = {"g", "g", Native_export, false},
    [FORMAT_CSV] = {"csv", "csv", Csv_export, false},
    [FORMAT_SVG] = {"svg", "svg", Svg_export, false},
    [FORMAT_BEAMER] = {"beamer", "tex", Beamer_export, false},
    [FORMAT_C] = {"c", "c", write_program, false},
    [FORMAT_XLSX] = {"xlsx", "xlsx", Form_export_workbook, false},
    [FORMAT_GRADESCOPE] = {"gradescope", "json", Gradescope_export, false},
};

bool Format_is_document(Format format) {
    return FORMATS[format].is_document;
}

const char *Format_key(Format format) {
    return FORMATS[format].key;
}

bool Format_parse(const char *text, Format *format) {
    for (*format = 0; *format < FORMAT_COUNT; (*format)++)
        if (strcasecmp(text, FORMATS[*format].key) == 0 ||
            strcasecmp(text, FORMATS[*format].ending) == 0)
            return true;
    return false;
}

typedef struct {
    Format format;
    Export export;
    Stop stop;
} ExportJob;

/* Writing is not limited as the constructions are: what is there must be printable. */
static void write_unlimited(Arena *arena, void *argument) {
    ExportJob *job = argument;
    Arena_budget(arena)->attempts--;
    job->export.v.arena = arena;
    bool is_text_form = job->export.report->form && job->format != FORMAT_XLSX;
    job->stop = (is_text_form ? Form_export_markdown : FORMATS[job->format].write)(&job->export);
}

Stop Export_write(Format format, const Export *export) {
    ExportJob job = {format, *export, STOP_NONE};
    Arena *scratch = Arena_new(export->v.arena);
    Stop stop = Arena_try(scratch, write_unlimited, &job);
    Arena_free(scratch);
    if (stop == STOP_CANCELLED && ferror(export->out))
        return STOP_NONE;
    return stop != STOP_NONE ? stop : job.stop;
}

const char *Format_ending(Format format) {
    return FORMATS[format].ending;
}
