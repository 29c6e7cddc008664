/* The command line: one table of options gives both the parser and --help. */
#ifndef LRTUTOR_CLI_OPTIONS_H
#define LRTUTOR_CLI_OPTIONS_H

#include "export/format.h"
#include "tui/tui.h"

typedef enum {
    OPTION_EXERCISE,
    OPTION_REGEX,
    OPTION_METHOD,
    OPTION_INPUT,
    OPTION_DERIVE,
    OPTION_MAX_TREES,
    OPTION_EVALUATE,
    OPTION_RESOLVE,
    OPTION_RECOVER,
    OPTION_ITEMS,
    OPTION_LALR,
    OPTION_AT,
    OPTION_PRACTICE,
    OPTION_PHASE,
    OPTION_SOLVE,
    OPTION_ANSWER,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_STEPS,
    OPTION_WORKSHEET,
    OPTION_BLANK,
    OPTION_FORM,
    OPTION_FILLED,
    OPTION_ONLY,
    OPTION_FRAGMENT,
    OPTION_BY_GROUP,
    OPTION_SUMMARY,
    OPTION_CLASSIFY,
    OPTION_CONFLICTS,
    OPTION_PREFIX,
    OPTION_COMPARE,
    OPTION_EQUIVALENT,
    OPTION_LANGUAGE,
    OPTION_SENTENCES,
    OPTION_TRANSFORM,
    OPTION_CHECK,
    OPTION_FEEDBACK,
    OPTION_GRADEBOOK,
    OPTION_COLUMN,
    OPTION_GENERATE,
    OPTION_ROSTER,
    OPTION_MIXED,
    OPTION_SEED,
    OPTION_SIZE,
    OPTION_PROGRESS,
    OPTION_LIST,
    OPTION_NOTATION,
    OPTION_SET,
    OPTION_SYMBOLS,
    OPTION_EPSILON,
    OPTION_START,
    OPTION_ENCODING,
    OPTION_EBNF,
    OPTION_READ,
    OPTION_DIALECT,
    OPTION_ASCII,
    OPTION_THEME,
    OPTION_LANG,
    OPTION_MAX_STATES,
    OPTION_MAX_MEMORY,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

typedef enum {
    USE_ANY,
    USE_PRINT,      /* it prints, so no screen is opened */
    USE_PRINT_FILE, /* likewise, and it needs a grammar */
} OptionUse;

typedef struct {
    const char *name;
    OptionUse use;
    char letter;          /* or 0 */
    const char *argument; /* or NULL */
    const char *help;     /* in which {1} stands for the methods, and {2} for the phases */
    const char *section;  /* of the help that begins here, or NULL */
} Option;

extern const Option OPTIONS[OPTION_COUNT];

void Options_print_help(const View *v, FILE *out);

typedef struct {
    bool given[OPTION_COUNT];
    Place places[OPTION_COUNT]; /* of each one's last use, on the command line */
    Place whole;
    LessonRequest lesson;
    Format format;
    const char *output;
    bool makes_pdf; /* of the LaTeX */
    Position start;
    const char *phase; /* its key, or NULL */
    const char *sheet; /* the file that --answer names, or NULL */
    const char *prefix;
    const char *equivalent; /* the other grammar's file, or NULL */
    const char *language;   /* to compare the grammar with, or NULL */
    uint32_t sentences;
    const char *regex;
    VEC(Transformation) transformations;
    Strings pieces;
    Strings answers;
    const char *feedback; /* the folder or the archive for it, or NULL */
    const char *gradebook;
    const char *column;
    const char *roster;
    const Method *generated;
    uint64_t seed;
    uint32_t size;
    ThemeId theme;
    uint32_t max_states;
    uint32_t max_mebibytes;
} Arguments;

#endif
