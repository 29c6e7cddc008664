#include "cli/arguments.h"

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "topics/methods.h"
#include "tutor/generator.h"

/* Above any letter, so that the codes of getopt_long can be told from ours. */
enum { FIRST_CODE = 256, OPERAND = 1 };

typedef struct {
    Arena *arena;
    Arguments *a;
    Diagnostics *diagnostics;
    Place place; /* of the value, or else of the option */
    const char *value;
    OptionId id;
} Reader;

/* Gives the index of the value among the names. Any other value is reported, and gives 0. */
static uint32_t read_choice(Reader *r, const char *const *names, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        if (strcasecmp(r->value, names[i]) == 0)
            return i;
    Strings choices = {(const char **)names, count, 0};
    Diagnostics_error(
        r->diagnostics, r->place,
        Text_format(r->arena, _("Choose one of: %s."), Text_join(r->arena, choices, ", ")),
        _("\"%s\" is no value for --%s"), r->value, OPTIONS[r->id].name);
    return 0;
}

static uint64_t read_number(Reader *r, uint64_t least, uint64_t most) {
    const char *text = r->value;
    char *end = NULL;
    errno = 0;
    unsigned long long number = strtoull(text, &end, 10);
    if (Rune_is_digit((Rune)*text) && !*end && errno == 0 && number >= least && number <= most)
        return number;
    Diagnostics_error(r->diagnostics, r->place,
                      Text_format(r->arena, _("Give a whole number from %llu to %llu."),
                                  (unsigned long long)least, (unsigned long long)most),
                      _("\"%s\" is no value for --%s"), r->value, OPTIONS[r->id].name);
    return least;
}

static void read_method(Reader *r) {
    PUSH(r->arena, r->a->lesson.methods,
         Registry_read(&METHODS, (Phrase){r->value, r->place}, r->diagnostics));
}

static void read_generate(Reader *r) {
    const Method *method = Registry_read(&METHODS, (Phrase){r->value, r->place}, r->diagnostics);
    if (method && !method->recipe)
        Diagnostics_error(r->diagnostics, r->place,
                          Text_format(r->arena, _("Choose one of: %s."),
                                      Registry_choices(r->arena, &METHODS, true)),
                          _("no exercises are made for %s"), method->name);
    r->a->generated = method;
}

static void read_position(Reader *r) {
    Strings parts = Text_split(r->arena, r->value, ':');
    uint32_t task = 0;
    uint32_t step = 1;
    if (parts.count > 2 || !Text_to_number(parts.at[0], &task) ||
        (parts.count == 2 && !Text_to_number(parts.at[1], &step)) || task == 0 || step == 0)
        Diagnostics_error(r->diagnostics, r->place,
                          _("Give the task and the step as the top line shows them, such as 3:31."),
                          _("\"%s\" is no value for --%s"), r->value, OPTIONS[r->id].name);
    r->a->start = (Position){task - 1, step - 1};
}

static void read_phase(Reader *r) {
    Strings keys = Registry_phase_keys(r->arena, &METHODS);
    r->a->phase = keys.at[read_choice(r, keys.at, keys.count)];
}

static void read_format(Reader *r) {
    const char *names[FORMAT_COUNT];
    for (Format format = 0; format < FORMAT_COUNT; format++)
        names[format] = Format_key(format);
    if (!Format_parse(r->value, &r->a->format))
        r->a->format = (Format)read_choice(r, names, COUNT_OF(names));
}

static void read_piece(Reader *r) {
    static const char *const PIECES[] = {
        "grammar",    "first", "follow", "select",  "items",  "automaton", "table",     "trace",
        "derivation", "tree",  "nfa",    "firstvt", "lastvt", "functions", "procedures"};
    PUSH(r->arena, r->a->pieces, PIECES[read_choice(r, PIECES, COUNT_OF(PIECES))]);
}

static void read_transformation(Reader *r) {
    const char *names[TRANSFORM_COUNT];
    for (Transformation kind = 0; kind < TRANSFORM_COUNT; kind++)
        names[kind] = Transformation_key(kind);
    PUSH(r->arena, r->a->transformations, (Transformation)read_choice(r, names, COUNT_OF(names)));
}

static void read_theme(Reader *r) {
    const char *names[THEME_COUNT];
    for (ThemeId theme = 0; theme < THEME_COUNT; theme++)
        names[theme] = Theme_name(theme);
    r->a->theme = (ThemeId)read_choice(r, names, COUNT_OF(names));
}

/* True if the value is the first of the two. */
static bool read_either(Reader *r, const char *first, const char *second) {
    return read_choice(r, (const char *const[]){first, second}, 2) == 0;
}

static void read_lalr(Reader *r) {
    r->a->lesson.options.lalr = read_either(r, "merge", "propagate") ? LALR_MERGE : LALR_PROPAGATE;
}

static void read_items(Reader *r) {
    r->a->lesson.options.items_by_nfa = read_either(r, "nfa", "closure");
}

static void read_symbols(Reader *r) {
    r->a->lesson.read.symbols =
        read_either(r, "spaced", "compact") ? SYMBOLS_SPACED : SYMBOLS_COMPACT;
}

static void read_ebnf(Reader *r) {
    r->a->lesson.read.ebnf = true;
}

/* The language is in use by now, so it is only checked. */
static void read_language(Reader *r) {
    r->value = Text_copy(r->arena, r->value, strcspn(r->value, "_.-"));
    read_either(r, "en", "ro");
}

static void read_seed(Reader *r) {
    r->a->seed = read_number(r, 0, UINT64_MAX);
}

static void read_size(Reader *r) {
    r->a->size = (uint32_t)read_number(r, LEAST_SIZE, MOST_SIZE);
}

static void read_max_trees(Reader *r) {
    r->a->lesson.options.max_trees = (uint32_t)read_number(r, 1, 1000000);
}

static void read_sentences(Reader *r) {
    r->a->sentences = (uint32_t)read_number(r, 1, 1000000);
}

static void read_max_states(Reader *r) {
    r->a->max_states = (uint32_t)read_number(r, 1, 100000000);
}

static void read_max_memory(Reader *r) {
    r->a->max_mebibytes = (uint32_t)read_number(r, 1, 1000000);
}

/* An option's value is kept as it is, added to a list, or read by a function. */
static void read_option(Reader *r) {
    static void (*const READERS[OPTION_COUNT])(Reader * r) = {
        [OPTION_METHOD] = read_method,
        [OPTION_LALR] = read_lalr,
        [OPTION_AT] = read_position,
        [OPTION_PHASE] = read_phase,
        [OPTION_FORMAT] = read_format,
        [OPTION_ONLY] = read_piece,
        [OPTION_TRANSFORM] = read_transformation,
        [OPTION_GENERATE] = read_generate,
        [OPTION_SEED] = read_seed,
        [OPTION_SIZE] = read_size,
        [OPTION_SYMBOLS] = read_symbols,
        [OPTION_ITEMS] = read_items,
        [OPTION_EBNF] = read_ebnf,
        [OPTION_THEME] = read_theme,
        [OPTION_LANG] = read_language,
        [OPTION_MAX_TREES] = read_max_trees,
        [OPTION_SENTENCES] = read_sentences,
        [OPTION_MAX_STATES] = read_max_states,
        [OPTION_MAX_MEMORY] = read_max_memory,
    };
    LessonRequest *lesson = &r->a->lesson;
    const char **texts[OPTION_COUNT] = {[OPTION_NOTATION] = &lesson->notation,
                                        [OPTION_DIALECT] = &lesson->read.dialect,
                                        [OPTION_EPSILON] = &lesson->read.epsilon,
                                        [OPTION_START] = &lesson->read.start,
                                        [OPTION_ENCODING] = &lesson->read.encoding,
                                        [OPTION_OUTPUT] = &r->a->output,
                                        [OPTION_PREFIX] = &r->a->prefix,
                                        [OPTION_ANSWER] = &r->a->sheet,
                                        [OPTION_FEEDBACK] = &r->a->feedback,
                                        [OPTION_ROSTER] = &r->a->roster,
                                        [OPTION_GRADEBOOK] = &r->a->gradebook,
                                        [OPTION_COLUMN] = &r->a->column,
                                        [OPTION_LANGUAGE] = &r->a->language,
                                        [OPTION_REGEX] = &r->a->regex,
                                        [OPTION_EQUIVALENT] = &r->a->equivalent};
    Strings *lists[OPTION_COUNT] = {
        [OPTION_INPUT] = &lesson->inputs,       [OPTION_SET] = &lesson->settings,
        [OPTION_READ] = &lesson->read.choices,  [OPTION_DERIVE] = &lesson->derived,
        [OPTION_EVALUATE] = &lesson->evaluated, [OPTION_CHECK] = &r->a->answers};
    if (texts[r->id])
        *texts[r->id] = r->value;
    else if (lists[r->id])
        PUSH(r->arena, *lists[r->id], r->value);
    else if (READERS[r->id])
        READERS[r->id](r);
}

static void report_unknown(Reader *r, const char *word) {
    const char *way_out = _("\"lrtutor --help\" lists the options.");
    const char *name = Text_copy(r->arena, word, strcspn(word, "="));
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (Text_is_near(name + strspn(name, "-"), OPTIONS[id].name))
            way_out = Text_format(r->arena, _("Did you mean %s?"),
                                  Text_format(r->arena, "--%s", OPTIONS[id].name));
    Diagnostics_error(r->diagnostics, r->place, way_out, _("there is no option %s"), word);
}

/* More than one file are answers, if the shell has spelt out a pattern after --check. */
static void take_files(Reader *r, Phrases files) {
    for (uint32_t i = 0; i < files.count; i++) {
        if (i + 1 == files.count)
            r->a->lesson.file = files.at[i].text;
        else if (r->a->given[OPTION_CHECK])
            PUSH(r->arena, r->a->answers, files.at[i].text);
        else if (i == 0)
            Diagnostics_error(r->diagnostics, files.at[1].place,
                              _("Name one grammar; put a sentence in quotes after --input."),
                              _("there is more than one file"));
    }
}

/* The expression is read as a file of one line. */
static void take_regex(Reader *r) {
    LessonRequest *lesson = &r->a->lesson;
    if (lesson->file)
        Diagnostics_error(r->diagnostics, r->a->places[OPTION_REGEX],
                          _("Name the other one with --equivalent, or leave it out."),
                          _("--regex stands in place of a file"));
    lesson->file = "-";
    lesson->text_name = "--regex";
    lesson->text = Text_format(r->arena, "%%regex %s\n", Text_printable(r->arena, r->a->regex));
}

static OptionId option_of_code(int code) {
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (code == FIRST_CODE + (int)id || code == OPTIONS[id].letter)
            return id;
    return OPTION_COUNT;
}

/* Gives where each word starts in the line. */
static Indices spell_line(Arena *arena, int count, char **words, Place *whole) {
    Buffer line = Buffer_make(arena);
    Indices starts = {0};
    for (int i = 0; i < count; i++) {
        Buffer_add(&line, i > 0 ? " " : "");
        PUSH(arena, starts, line.bytes.count);
        Buffer_add(&line, i > 0 ? words[i] : "lrtutor");
    }
    *whole = (Place){_("command line"), 1, Buffer_text(&line), 0};
    return starts;
}

#define LETTERS "-:m:i:f:o:h"

/* An option may be cut short. These have come to share their beginnings with others, so the forms
 * that scripts may be using are listed. */
static const struct {
    const char *name;
    OptionId id;
} SHORT_FORMS[] = {{"b", OPTION_BLANK},
                   {"fo", OPTION_FORMAT},
                   {"for", OPTION_FORMAT},
                   {"g", OPTION_GENERATE},
                   {"lan", OPTION_LANG}};

static struct option entry_for(const char *name, OptionId id) {
    return (struct option){name, OPTIONS[id].argument ? required_argument : no_argument, NULL,
                           FIRST_CODE + (int)id};
}

static const struct option *option_table(Arena *arena) {
    struct option *table =
        NEW_ARRAY(arena, struct option, OPTION_COUNT + COUNT_OF(SHORT_FORMS) + 1);
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        table[id] = entry_for(OPTIONS[id].name, id);
    for (uint32_t i = 0; i < COUNT_OF(SHORT_FORMS); i++)
        table[OPTION_COUNT + i] = entry_for(SHORT_FORMS[i].name, SHORT_FORMS[i].id);
    return table;
}

/* The getopt_long of musl ends at a lone dash, which here is the name of standard input. */
static int next_option(int count, char **words, const struct option *table) {
    int word = MAX(optind, 1);
    int code = getopt_long(count, words, LETTERS, table, NULL);
    if (code != -1 || optind != word || word >= count || !Text_equal(words[word], "-"))
        return code;
    optarg = words[optind++];
    return OPERAND;
}

Arguments Arguments_read(Arena *arena, int count, char **words, Diagnostics *diagnostics) {
    Arguments a = {.lesson.registry = &METHODS,
                   .seed = 1,
                   .size = DEFAULT_SIZE,
                   .max_states = DEFAULT_MAX_STATES,
                   .max_mebibytes = DEFAULT_MAX_MEBIBYTES};
    const struct option *table = option_table(arena);
    Indices starts = spell_line(arena, count, words, &a.whole);

    Reader r = {.arena = arena, .a = &a, .diagnostics = diagnostics, .place = a.whole};
    Phrases files = {0};
    optind = 0;
    for (int word = 1, code = 0; (code = next_option(count, words, table)) != -1; word = optind) {
        assert(starts.at);
        r.place.offset = starts.at[word];
        r.id = option_of_code(code);
        r.value = optarg;
        if (code == OPERAND) {
            PUSH(arena, files, {optarg, r.place});
        } else if (code == ':') {
            Diagnostics_error(diagnostics, r.place, _("\"lrtutor --help\" lists the options."),
                              _("something must follow %s"), words[word]);
        } else if (r.id == OPTION_COUNT) {
            report_unknown(&r, words[word]);
            break;
        } else {
            a.given[r.id] = true;
            a.places[r.id] = r.place;
            r.place.offset = OPTIONS[r.id].argument
                                 ? starts.at[optind - 1] + (uint32_t)(optarg - words[optind - 1])
                                 : r.place.offset;
            read_option(&r);
        }
    }
    for (int word = optind; word < count && diagnostics->errors == 0; word++)
        PUSH(arena, files, {words[word], Place_at(a.whole, a.whole.text + starts.at[word])});
    take_files(&r, files);
    if (a.regex)
        take_regex(&r);
    return a;
}

const char *Arguments_language(Arena *arena, int count, char **words) {
    const struct option *table = option_table(arena);
    const char *language = NULL;
    optind = 0;
    for (int code = 0; (code = next_option(count, words, table)) != -1;)
        if (option_of_code(code) == OPTION_LANG)
            language = optarg;
    return language;
}
