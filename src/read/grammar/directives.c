/* The lines of an exercise file that start with %. */
#include "read/grammar/stages.h"

#include <string.h>

#include "base/text.h"
#include "read/language/set_reader.h"
#include "read/regular/pattern.h"

static void read_title(Reading *r, Phrase argument) {
    r->exercise->title = argument.text;
}

static void read_notation(Reading *r, Phrase argument) {
    r->exercise->notation = argument;
}

static void read_set(Reading *r, Phrase argument) {
    PUSH(r->arena, r->exercise->settings, argument);
}

static void read_note(Reading *r, Phrase argument) {
    PUSH(r->arena, r->exercise->notes, argument.text);
}

static void read_ask(Reading *r, Phrase argument) {
    PUSH(r->arena, r->exercise->asks, argument.text);
}

static void read_state(Reading *r, Phrase argument) {
    PUSH(r->arena, r->exercise->states, argument);
}

static void read_weight(Reading *r, Phrase argument) {
    static const char *const PARTS[] = {"first",    "follow",     "select", "items",
                                        "table",    "verdict",    "trace",  "grammar",
                                        "contexts", "derivation", NULL};
    enum { HEAVIEST = 1000 };
    Phrase number;
    Phrase part = Phrase_first_word(r->arena, argument, &number);
    uint32_t weight = 0;
    if (!Text_among(part.text, PARTS) || !Text_to_number(number.text, &weight) || weight > HEAVIEST)
        Diagnostics_error(r->diagnostics, argument.place,
                          _("Write first, follow, select, items, table, verdict, trace or grammar, "
                            "and a number up to 1000."),
                          _("this is no weight of a part"));
    PUSH(r->arena, r->exercise->weights, {part.text, weight});
}

static void read_stops(Reading *r, Phrase argument) {
    Phrases words = Phrase_words(r->arena, argument, " \t,");
    FOR_EACH (const Phrase, word, words) {
        Strings numbers = Text_split(r->arena, word->text, ':');
        LectureStop stop = {0};
        if (numbers.count == 2 && Text_to_number(numbers.at[0], &stop.task) &&
            Text_to_number(numbers.at[1], &stop.step) && stop.task > 0 && stop.step > 0)
            PUSH(r->arena, r->exercise->stops, stop);
        else
            Diagnostics_error(
                r->diagnostics, word->place,
                _("Give the task and the step as the top line shows them, such as 3:31."),
                _("\"%s\" is no step"), word->text);
    }
}

static void read_order(Reading *r, Phrase argument) {
    Phrases words = Phrase_words(r->arena, argument, " \t");
    FOR_EACH (const Phrase, word, words)
        PUSH(r->arena, r->exercise->declared, word->text);
}

static void read_sentence_to_parse(Reading *r, Phrase rest, WrittenTask *task) {
    Phrase sentence;
    Phrase verb = Phrase_first_word(r->arena, rest, &sentence);
    if (*verb.text && !Text_equal(verb.text, "parse"))
        Diagnostics_error(r->diagnostics, verb.place,
                          _("Write %task METHOD, or %task METHOD parse SENTENCE."),
                          _("\"parse\" should stand here, not \"%s\""), verb.text);
    if (*verb.text)
        task->sentence = sentence;
}

static void read_task(Reading *r, Phrase argument) {
    Phrase rest;
    WrittenTask task = {.method = Phrase_first_word(r->arena, argument, &rest),
                        .notes = r->exercise->notes,
                        .asks = r->exercise->asks,
                        .is_no_method = true};
    if (Text_equal(task.method.text, "derive") || Text_equal(task.method.text, "primer")) {
        task.sentence = rest;
    } else if (Text_equal(task.method.text, "rewrite")) {
        task.target = rest;
    } else if (!Text_equal(task.method.text, "design")) {
        task.is_no_method = false;
        read_sentence_to_parse(r, rest, &task);
    } else if (*rest.text) {
        Diagnostics_error(r->diagnostics, rest.place,
                          _("Describe the language in a %note before this line."),
                          _("nothing may follow %s"), "design");
    }
    PUSH(r->arena, r->exercise->tasks, task);
    r->exercise->notes = (Strings){0};
    r->exercise->asks = (Strings){0};
}

static void read_language(Reading *r, Phrase argument) {
    if (r->exercise->language)
        Diagnostics_error(r->diagnostics, argument.place,
                          _("Give each language a file of its own."),
                          _("there is more than one %s"), "%language");
    r->exercise->language = SetReader_read(r->arena, argument, r->diagnostics);
}

static void read_regex(Reading *r, Phrase argument) {
    if (r->exercise->subjects.expression)
        Diagnostics_error(r->diagnostics, argument.place,
                          _("Give each language a file of its own."),
                          _("there is more than one %s"), "%regex");
    r->exercise->subjects.expression = Pattern_read_expression(r->arena, argument, r->diagnostics);
}

static void read_lex(Reading *r, Phrase argument) {
    Phrase pattern;
    Phrase name = Phrase_first_word(r->arena, argument, &pattern);
    Pool_intern_text(&r->declared, name.text);
    PUSH(r->arena, r->patterns, {name.text, pattern});
}

static void read_skip(Reading *r, Phrase argument) {
    PUSH(r->arena, r->patterns, {NULL, argument});
}

static void read_resolve(Reading *r, Phrase argument) {
    (void)argument;
    r->exercise->resolves = true;
}

static void read_recover(Reading *r, Phrase argument) {
    (void)argument;
    r->exercise->recovers = true;
}

static void read_items(Reading *r, Phrase argument) {
    r->exercise->items_by_nfa = Text_equal(argument.text, "nfa");
    if (!r->exercise->items_by_nfa && !Text_equal(argument.text, "closure"))
        Diagnostics_error(r->diagnostics, argument.place, _("Choose closure or nfa."),
                          _("\"%s\" is no way to the item sets"), argument.text);
}

static void read_symbols(Reading *r, Phrase argument) {
    bool spaced = Text_equal(argument.text, "spaced");
    if (!spaced && !Text_equal(argument.text, "compact"))
        Diagnostics_error(r->diagnostics, argument.place, _("Choose spaced or compact."),
                          _("\"%s\" is no way of writing symbols"), argument.text);
    if (r->options.symbols == SYMBOLS_GUESS)
        r->options.symbols = spaced ? SYMBOLS_SPACED : SYMBOLS_COMPACT;
    r->strict = spaced && r->options.symbols == SYMBOLS_SPACED;
}

static void read_epsilon(Reading *r, Phrase argument) {
    if (!r->options.epsilon)
        r->options.epsilon = Phrase_words(r->arena, argument, " \t").at[0].text;
}

static void read_start(Reading *r, Phrase argument) {
    r->start = argument;
}

static void read_end(Reading *r, Phrase argument) {
    const char *name = Phrase_words(r->arena, argument, " \t").at[0].text;
    Pool_intern_text(&r->declared, name);
    r->draft->end = Draft_name(r->draft, name);
}

static void read_augmented(Reading *r, Phrase argument) {
    r->draft->augmented = true;
    r->augmented = argument.place;
}

static void read_ebnf(Reading *r, Phrase argument) {
    (void)argument;
    r->options.ebnf = true;
}

/* Does nothing, since %read and %attributes are obeyed before any stage runs. */
static void read_choice(Reading *r, Phrase argument) {
    (void)r;
    (void)argument;
}

static void read_no_default_prec(Reading *r, Phrase argument) {
    (void)argument;
    r->draft->no_default_prec = true;
}

static void read_settling(Reading *r, Phrase argument) {
    for (Settling settling = 0; settling < SETTLING_COUNT; settling++) {
        if (Text_equal(argument.text, Settling_name(settling))) {
            r->draft->settling = settling;
            return;
        }
    }
    Diagnostics_error(r->diagnostics, argument.place,
                      Text_format(r->arena, _("Name one of: %s."), "yacc, cup, happy"),
                      _("there is no dialect \"%s\""), argument.text);
}

/* Declares the tokens of a line such as "%left + -". A precedence level of 0 stands for %token. */
static void declare_tokens(Reading *r, Phrase argument, Precedence precedence) {
    Phrases words = Phrase_words(r->arena, argument, " \t");
    FOR_EACH (const Phrase, word, words) {
        PUSH(r->arena, r->tokens, *word);
        Pool_intern_text(&r->declared, word->text);
        if (precedence.level > 0)
            PUSH(r->arena, r->draft->precedences, {Draft_name(r->draft, word->text), precedence});
    }
}

static void read_token(Reading *r, Phrase argument) {
    declare_tokens(r, argument, (Precedence){0});
}

typedef enum { ARGUMENT_NEEDED, ARGUMENT_NONE, ARGUMENT_FREE } Arity;

typedef struct {
    const char *name;
    void (*read)(Reading *r, Phrase argument); /* NULL for a precedence line */
    Arity arity;
    bool about_lesson;
} Directive;

static const Directive DIRECTIVES[] = {
    {"%title", read_title, ARGUMENT_NEEDED, true},
    {"%notation", read_notation, ARGUMENT_NEEDED, true},
    {"%set", read_set, ARGUMENT_NEEDED, true},
    {"%note", read_note, ARGUMENT_FREE, true},
    {"%ask", read_ask, ARGUMENT_NEEDED, true},
    {"%state", read_state, ARGUMENT_NEEDED, true},
    {"%order", read_order, ARGUMENT_NEEDED, true},
    {"%weight", read_weight, ARGUMENT_NEEDED, true},
    {"%stop", read_stops, ARGUMENT_NEEDED, true},
    {"%task", read_task, ARGUMENT_NEEDED, true},
    {"%language", read_language, ARGUMENT_NEEDED, true},
    {"%regex", read_regex, ARGUMENT_NEEDED, true},
    {"%lex", read_lex, ARGUMENT_NEEDED, true},
    {"%skip", read_skip, ARGUMENT_NEEDED, true},
    {"%attributes", read_choice, ARGUMENT_NONE, true},
    {"%resolve", read_resolve, ARGUMENT_NONE, true},
    {"%recover", read_recover, ARGUMENT_NONE, true},
    {"%items", read_items, ARGUMENT_NEEDED, true},
    {"%symbols", read_symbols, ARGUMENT_NEEDED, false},
    {"%epsilon", read_epsilon, ARGUMENT_NEEDED, false},
    {"%start", read_start, ARGUMENT_NEEDED, false},
    {"%end", read_end, ARGUMENT_NEEDED, false},
    {"%augmented", read_augmented, ARGUMENT_NONE, false},
    {"%ebnf", read_ebnf, ARGUMENT_NONE, false},
    {"%read", read_choice, ARGUMENT_NEEDED, true},
    {"%no-default-prec", read_no_default_prec, ARGUMENT_NONE, false},
    {"%settle-as", read_settling, ARGUMENT_NEEDED, false},
    {"%token", read_token, ARGUMENT_NEEDED, false},
    {"%left", NULL, ARGUMENT_NEEDED, false},
    {"%right", NULL, ARGUMENT_NEEDED, false},
    {"%nonassoc", NULL, ARGUMENT_NEEDED, false},
    {"%precedence", NULL, ARGUMENT_NEEDED, false},
};

static const Directive *find_directive(const char *line) {
    size_t size = strcspn(line, " \t\n");
    for (uint32_t i = 0; i < COUNT_OF(DIRECTIVES); i++)
        if (strlen(DIRECTIVES[i].name) == size && Text_starts(line, DIRECTIVES[i].name))
            return &DIRECTIVES[i];
    return NULL;
}

bool Directive_is_about_lesson(const char *line) {
    const Directive *directive = find_directive(line);
    return directive && directive->about_lesson;
}

static void report_unknown(Reading *r, Phrase name) {
    Strings known = {0};
    for (uint32_t i = 0; i < COUNT_OF(DIRECTIVES); i++)
        PUSH(r->arena, known, DIRECTIVES[i].name);
    const char *way_out =
        Text_format(r->arena, _("The directives are %s."), Text_join(r->arena, known, " "));
    FOR_EACH (const char *, candidate, known)
        if (Text_is_near(name.text, *candidate))
            way_out = Text_format(r->arena, _("Did you mean %s?"), *candidate);
    Diagnostics_error(r->diagnostics, name.place, way_out, _("there is no directive %s"),
                      name.text);
}

static void read_precedence(Reading *r, const char *name, Phrase argument) {
    Assoc assoc = ASSOC_LEFT;
    while (!Text_equal(Assoc_directive(assoc), name))
        assoc++;
    declare_tokens(r, argument, (Precedence){++r->precedence_levels, assoc});
}

void Directive_read(Reading *r, Phrase line) {
    Phrase argument;
    Phrase name = Phrase_first_word(r->arena, line, &argument);
    const Directive *directive = find_directive(name.text);
    if (!directive)
        report_unknown(r, name);
    else if (directive->arity == ARGUMENT_NEEDED && !*argument.text)
        Diagnostics_error(r->diagnostics, argument.place,
                          _("Complete the line, or take it out; \"man 5 lrtutor\" has the format."),
                          _("something must follow %s"), name.text);
    else if (directive->arity == ARGUMENT_NONE && *argument.text)
        Diagnostics_error(r->diagnostics, argument.place, _("Take out the rest of the line."),
                          _("nothing may follow %s"), name.text);
    else if (directive->read)
        directive->read(r, argument);
    else
        read_precedence(r, name.text, argument);
}
