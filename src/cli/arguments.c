#include "cli/arguments.h"

#include "base/text.h"
#include "tui/theme.h"
#include "tutor/generator.h"

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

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

static uint32_t read_choice(Reader *r, const char *const *choices) {
    Strings names = {0};
    for (uint32_t i = 0; choices[i]; i++) {
        if (Text_among(r->value, (const char *const[]){choices[i], NULL}))
            return i;
        PUSH(r->arena, names, choices[i]);
    }
    Diagnostics_error(
        r->diagnostics, r->place,
        Text_format(r->arena, _("Choose one of: %s."), Text_join(r->arena, names, ", ")),
        _("\"%s\" is no value for --%s"), r->value, OPTIONS[r->id].name);
    return 0;
}

static uint64_t read_number(Reader *r, const char *text, uint64_t least, uint64_t most) {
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

static Method read_method(Reader *r) {
    Method method = METHOD_SLR;
    const char *fault = Method_parse(r->arena, r->value, &method);
    if (fault)
        Diagnostics_error(r->diagnostics, r->place, Method_choices(), "%s", fault);
    else if (r->id == OPTION_GENERATE && !Generator_knows(method))
        Diagnostics_error(r->diagnostics, r->place, _("Choose lr0, slr1, lalr1, lr1, ll1 or ll2."),
                          _("no exercises are made for %s"), Method_name(method));
    return method;
}

static Position read_position(Reader *r) {
    Strings parts = Text_split(r->arena, r->value, ':');
    uint32_t task = 0;
    uint32_t step = 1;
    if (parts.count > 2 || !Text_to_number(parts.at[0], &task) ||
        (parts.count == 2 && !Text_to_number(parts.at[1], &step)) || task == 0 || step == 0)
        Diagnostics_error(r->diagnostics, r->place,
                          _("Give the task and the step as the top line shows them, such as 3:31."),
                          _("\"%s\" is no value for --%s"), r->value, OPTIONS[r->id].name);
    return (Position){task - 1, step - 1};
}

static uint32_t read_named(Reader *r) {
    const char *names[FORMAT_COUNT + 1] = {0};
    for (uint32_t i = 0; r->id == OPTION_FORMAT && i < FORMAT_COUNT; i++)
        names[i] = Format_key((Format)i);
    for (uint32_t i = 0; r->id == OPTION_TRANSFORM && i < TRANSFORM_COUNT; i++)
        names[i] = Transformation_key((Transformation)i);
    for (uint32_t i = 0; r->id == OPTION_THEME && i < THEME_COUNT; i++)
        names[i] = Theme_name((ThemeId)i);
    return read_choice(r, names);
}

static void read_lesson_option(Reader *r) {
    LessonRequest *lesson = &r->a->lesson;
    const char **texts[OPTION_COUNT] = {
        [OPTION_NOTATION] = &lesson->notation, [OPTION_EPSILON] = &lesson->read.epsilon,
        [OPTION_START] = &lesson->read.start,  [OPTION_ENCODING] = &lesson->read.encoding,
        [OPTION_OUTPUT] = &r->a->output,       [OPTION_PREFIX] = &r->a->prefix};
    Strings *lists[OPTION_COUNT] = {[OPTION_INPUT] = &lesson->inputs,
                                    [OPTION_SET] = &lesson->settings,
                                    [OPTION_CHECK] = &r->a->answers};
    if (texts[r->id])
        *texts[r->id] = r->value;
    else if (lists[r->id])
        PUSH(r->arena, *lists[r->id], r->value);
    else if (r->id == OPTION_METHOD)
        PUSH(r->arena, lesson->methods, read_method(r));
    else if (r->id == OPTION_LALR)
        lesson->lalr =
            LALR_MERGE + read_choice(r, (const char *const[]){"merge", "propagate", NULL});
    else if (r->id == OPTION_SYMBOLS)
        lesson->read.symbols =
            SYMBOLS_SPACED + read_choice(r, (const char *const[]){"spaced", "compact", NULL});
    else if (r->id == OPTION_EBNF)
        lesson->read.ebnf = true;
}

static void read_option(Reader *r) {
    Arguments *a = r->a;
    switch (r->id) {
    case OPTION_AT:
        a->start = read_position(r);
        break;
    case OPTION_PHASE:
        a->phase = PHASE_FIRST +
                   read_choice(r, (const char *const[]){"first", "follow", "items", "merge",
                                                        "lookaheads", "table", "parse", NULL});
        break;
    case OPTION_FORMAT:
        if (!Format_parse(r->value, &a->format))
            a->format = (Format)read_named(r);
        break;
    case OPTION_TRANSFORM:
        PUSH(r->arena, a->transformations, (Transformation)read_named(r));
        break;
    case OPTION_THEME:
        a->theme = (ThemeId)read_named(r);
        break;
    case OPTION_GENERATE:
        a->generated = read_method(r);
        break;
    case OPTION_SEED:
        a->seed = read_number(r, r->value, 0, UINT64_MAX);
        break;
    case OPTION_SIZE:
        a->size = (uint32_t)read_number(r, r->value, LEAST_SIZE, MOST_SIZE);
        break;
    case OPTION_LANG:
        r->value = Text_copy(r->arena, r->value, strcspn(r->value, "_.-"));
        read_choice(r, (const char *const[]){"en", "ro", NULL});
        break;
    case OPTION_MAX_STATES:
        a->max_states = (uint32_t)read_number(r, r->value, 1, 100000000);
        break;
    case OPTION_MAX_MEMORY:
        a->max_mebibytes = (uint32_t)read_number(r, r->value, 1, 1000000);
        break;
    default:
        read_lesson_option(r);
    }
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

Arguments Arguments_read(Arena *arena, int count, char **words, Diagnostics *diagnostics) {
    Arguments a = {.phase = PHASE_COUNT,
                   .seed = 1,
                   .size = DEFAULT_SIZE,
                   .max_states = DEFAULT_MAX_STATES,
                   .max_mebibytes = DEFAULT_MAX_MEBIBYTES};
    struct option table[OPTION_COUNT + 1] = {0};
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        table[id] = (struct option){OPTIONS[id].name,
                                    OPTIONS[id].argument ? required_argument : no_argument, NULL,
                                    FIRST_CODE + (int)id};
    Indices starts = spell_line(arena, count, words, &a.whole);
    Reader r = {.arena = arena, .a = &a, .diagnostics = diagnostics, .place = a.whole};
    Phrases files = {0};
    optind = 0;
    for (int word = 1, code = 0;
         (code = getopt_long(count, words, "-:m:i:f:o:h", table, NULL)) != -1; word = optind) {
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
    return a;
}

const char *Arguments_language(int count, char **words) {
    const char *language = NULL;
    for (int i = 1; i < count && !Text_equal(words[i], "--"); i++) {
        if (Text_starts(words[i], "--lang="))
            language = words[i] + strlen("--lang=");
        else if (Text_equal(words[i], "--lang") && i + 1 < count)
            language = words[i + 1];
    }
    return language;
}
