#include "cli/destination.h"

#include <strings.h>

/* Endings that promise something that lrtutor does not write. */
static const struct {
    const char *endings[12];
    const char *way_out;
} FOREIGN[] = {
    {{"html", "htm", "xhtml", "doc", "docx", "odt", "rtf", "epub"},
     N_("Write a .md file, which pandoc converts; or a .pdf.")},
    {{"xls", "xlsx", "ods", "tsv"}, N_("Write a .csv file, which any spreadsheet opens.")},
    {{"png", "jpg", "jpeg", "gif", "bmp", "webp", "tif", "tiff", "eps"},
     N_("Write a .svg file, or a .pdf.")},
    {{"ps", "dvi", "ppt", "pptx", "odp"}, N_("Write a .pdf or a .tex file.")},
    {{"xml", "yaml", "yml", "zip", "gz", "jff", "y"},
     N_("Write a .json file for a program, or a .g file for the grammar.")},
};

void Destination_choose_format(Arguments *a, Diagnostics *diagnostics) {
    const char *dot = a->output ? strrchr(File_name(a->output), '.') : NULL;
    const char *ending = dot ? dot + 1 : "";
    bool is_pdf = strcasecmp(ending, "pdf") == 0;
    if (!a->given[OPTION_FORMAT] && !Format_parse(is_pdf ? "tex" : ending, &a->format))
        a->format = strcasecmp(ending, "gv") == 0 ? FORMAT_DOT : FORMAT_TEXT;
    a->makes_pdf = is_pdf && (a->format == FORMAT_LATEX || a->format == FORMAT_BEAMER);
    if (a->makes_pdf && a->given[OPTION_FRAGMENT])
        Diagnostics_error(diagnostics, a->places[OPTION_FRAGMENT],
                          _("Write a .tex file, or leave this out."),
                          _("a fragment is no whole document, so no PDF can be made of it"));
    for (uint32_t i = 0; i < COUNT_OF(FOREIGN) && !a->given[OPTION_FORMAT] && !a->gradebook &&
                         !(a->format == FORMAT_XLSX && a->given[OPTION_FORM]);
         i++)
        if (Text_among(ending, FOREIGN[i].endings))
            Diagnostics_error(diagnostics, a->places[OPTION_OUTPUT], _(FOREIGN[i].way_out),
                              _("lrtutor does not write .%s files"), ending);
}

/* Marks from an earlier run name the other files of the folder, which no student's answer does. */
static bool holds_marks(Arena *arena, const char *path, Strings files) {
    Bytes bytes = {"", 0};
    File_read(arena, path, &bytes);
    FOR_EACH (const char *, file, files)
        if (!File_is_same(*file, path) &&
            strstr(bytes.at, Text_format(arena, "/%s", File_name(*file))))
            return true;
    return Text_starts(bytes.at, "file,result,mistakes,");
}

static bool is_an_answer(Arena *arena, const char *answer, const char *output) {
    if (!File_is_folder(answer))
        return File_is_same(answer, output);
    /* Each folder below holds a student's answer. */
    const char *folder = File_folder(arena, output);
    for (const char *below = output; File_exists(output) && !Text_equal(folder, below);) {
        below = folder;
        folder = File_folder(arena, below);
        if (File_is_same_folder(folder, answer) && !File_is_same_folder(below, answer))
            return true;
    }
    Strings files = File_list(arena, answer);
    FOR_EACH (const char *, file, files)
        if (File_is_same(*file, output))
            return !holds_marks(arena, output, files);
    return false;
}

static bool replaces_input(Arena *arena, const Arguments *a, const Lesson *lesson) {
    bool is_input =
        lesson && (File_is_same(lesson->path, a->output) ||
                   (lesson->notation_path && File_is_same(lesson->notation_path, a->output)));
    is_input = is_input || (a->equivalent && File_is_same(a->equivalent, a->output));
    FOR_EACH (const char *, answer, a->answers)
        is_input = is_input || is_an_answer(arena, *answer, a->output);
    return is_input;
}

void Destination_check(Arena *arena, const Arguments *a, const Lesson *lesson,
                       Diagnostics *diagnostics) {
    bool is_input = a->output && replaces_input(arena, a, lesson);
    FOR_EACH (const char *, answer, a->answers)
        if (a->feedback && File_is_same_folder(*answer, a->feedback))
            Diagnostics_error(diagnostics, a->places[OPTION_FEEDBACK], _("Name another folder."),
                              _("the output would replace an input file"));
    if (is_input)
        Diagnostics_error(diagnostics, a->places[OPTION_OUTPUT], _("Name another file."),
                          _("the output would replace an input file"));
}
