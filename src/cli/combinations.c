#include "cli/combinations.h"

#include "base/text.h"

#define ONLY(format) (1U << (format))
#define DOCUMENTS (ONLY(FORMAT_TEXT) | ONLY(FORMAT_MARKDOWN) | ONLY(FORMAT_LATEX))

static const struct {
    OptionId id;
    uint32_t formats;
    bool stands_alone; /* it cannot be given with another of this list */
} PRINTERS[] = {
    {OPTION_SUMMARY, ONLY(FORMAT_TEXT), true},
    {OPTION_ROSTER, DOCUMENTS, true},
    {OPTION_FORM, ONLY(FORMAT_TEXT) | ONLY(FORMAT_MARKDOWN) | ONLY(FORMAT_XLSX), true},
    {OPTION_WORKSHEET, DOCUMENTS, true},
    {OPTION_BLANK, DOCUMENTS | ONLY(FORMAT_CSV), true},
    {OPTION_CHECK, DOCUMENTS | ONLY(FORMAT_CSV) | ONLY(FORMAT_JSON) | ONLY(FORMAT_GRADESCOPE),
     true},
    {OPTION_EQUIVALENT, DOCUMENTS | ONLY(FORMAT_JSON), true},
    {OPTION_LANGUAGE, DOCUMENTS | ONLY(FORMAT_JSON), true},
    {OPTION_SENTENCES, ONLY(FORMAT_TEXT), true},
    {OPTION_ONLY, DOCUMENTS | ONLY(FORMAT_SVG) | ONLY(FORMAT_BEAMER), true},
    {OPTION_CLASSIFY, DOCUMENTS | ONLY(FORMAT_JSON), false},
    {OPTION_CONFLICTS, DOCUMENTS | ONLY(FORMAT_JSON), false},
    {OPTION_PREFIX, DOCUMENTS, false},
    {OPTION_COMPARE, DOCUMENTS, false},
};

static const struct {
    OptionId id;
    OptionId needed;
} NEEDS[] = {{OPTION_SEED, OPTION_GENERATE},    {OPTION_SIZE, OPTION_GENERATE},
             {OPTION_PHASE, OPTION_PRACTICE},   {OPTION_MIXED, OPTION_GENERATE},
             {OPTION_GRADEBOOK, OPTION_CHECK},  {OPTION_GRADEBOOK, OPTION_OUTPUT},
             {OPTION_COLUMN, OPTION_GRADEBOOK}, {OPTION_ROSTER, OPTION_OUTPUT},
             {OPTION_MIXED, OPTION_ROSTER},     {OPTION_FEEDBACK, OPTION_CHECK},
             {OPTION_ANSWER, OPTION_SOLVE},     {OPTION_FILLED, OPTION_FORM}};

static void check_printer(const Arguments *a, uint32_t index, Diagnostics *diagnostics) {
    OptionId id = PRINTERS[index].id;
    if (!(PRINTERS[index].formats & ONLY(a->format))) {
        Strings formats = {0};
        for (Format format = 0; format < FORMAT_COUNT; format++)
            if (PRINTERS[index].formats & ONLY(format))
                PUSH(diagnostics->arena, formats, Format_key(format));
        Diagnostics_error(diagnostics, a->places[id],
                          Text_format(diagnostics->arena, _("Choose one of: %s."),
                                      Text_join(diagnostics->arena, formats, ", ")),
                          _("--%s cannot be printed in the format %s"), OPTIONS[id].name,
                          Format_key(a->format));
    }
    for (uint32_t other = index + 1; other < COUNT_OF(PRINTERS) && PRINTERS[index].stands_alone;
         other++)
        if (a->given[PRINTERS[other].id] &&
            !(id == OPTION_WORKSHEET && PRINTERS[other].id == OPTION_ONLY) &&
            !(id == OPTION_ROSTER && PRINTERS[other].id == OPTION_FORM))
            Diagnostics_error(diagnostics, a->places[PRINTERS[other].id],
                              _("Run lrtutor once for each."), _("--%s does not go with --%s"),
                              OPTIONS[PRINTERS[other].id].name, OPTIONS[id].name);
}

void Arguments_check(const Arguments *a, Diagnostics *diagnostics) {
    for (uint32_t i = 0; i < COUNT_OF(PRINTERS); i++)
        if (a->given[PRINTERS[i].id])
            check_printer(a, i, diagnostics);
    for (uint32_t i = 0; i < COUNT_OF(NEEDS); i++)
        if (a->given[NEEDS[i].id] && !a->given[NEEDS[i].needed])
            Diagnostics_error(diagnostics, a->places[NEEDS[i].id],
                              _("Add that, or leave this out."), _("--%s needs --%s"),
                              OPTIONS[NEEDS[i].id].name, OPTIONS[NEEDS[i].needed].name);
    if (a->given[OPTION_FRAGMENT] && a->format != FORMAT_LATEX && a->format != FORMAT_BEAMER)
        Diagnostics_error(diagnostics, a->places[OPTION_FRAGMENT],
                          _("Add that, or leave this out."), _("--%s needs --%s"), "fragment",
                          "format latex");
    if (a->given[OPTION_FORMAT] && a->format == FORMAT_XLSX && !a->given[OPTION_FORM])
        Diagnostics_error(diagnostics, a->places[OPTION_FORMAT], _("Add that, or leave this out."),
                          _("--%s needs --%s"), "format xlsx", "form");
    if (a->format == FORMAT_GRADESCOPE && !a->given[OPTION_CHECK])
        Diagnostics_error(diagnostics, a->places[OPTION_FORMAT], _("Add that, or leave this out."),
                          _("--%s needs --%s"), "format gradescope", "check");
    if (a->given[OPTION_BY_GROUP] && a->format != FORMAT_BEAMER)
        Diagnostics_error(diagnostics, a->places[OPTION_BY_GROUP],
                          _("Add that, or leave this out."), _("--%s needs --%s"), "by-group",
                          "format beamer");
    if (a->given[OPTION_SOLVE] && a->given[OPTION_PRACTICE])
        Diagnostics_error(diagnostics, a->places[OPTION_PRACTICE], _("Run lrtutor once for each."),
                          _("--%s does not go with --%s"), "practice", "solve");
    if ((a->equivalent || a->language) && a->given[OPTION_DERIVE])
        Diagnostics_error(diagnostics, a->places[OPTION_DERIVE], _("Run lrtutor once for each."),
                          _("--%s does not go with --%s"), "derive",
                          a->language ? "language" : "equivalent");
    if (a->given[OPTION_GENERATE] && a->lesson.file)
        Diagnostics_error(diagnostics, a->places[OPTION_GENERATE],
                          _("To save the new exercise, name its file with --output."),
                          _("--generate reads no file"));
}
