#include "read/grammar/headers.h"

#include <string.h>

#include "read/grammar/fit.h"
#include "read/grammar/rule_head.h"
#include "read/text/spellings.h"

typedef enum {
    HEADER_NONTERMINALS,
    HEADER_TERMINALS,
    HEADER_START,
    HEADER_RULES,
    HEADER_GRAMMAR,
    HEADER_NONE
} HeaderKind;

static const char *const NONTERMINAL_KEYS[] = {"N",
                                               "V",
                                               "VN",
                                               "V_N",
                                               "NT",
                                               "nonterminals",
                                               "non-terminals",
                                               "non terminals",
                                               "non_terminals",
                                               "nonterminal",
                                               "variables",
                                               "neterminale",
                                               "noterminales",
                                               "no terminales",
                                               "não terminais",
                                               "nao terminais",
                                               "variaveis",
                                               "variáveis",
                                               "non-terminaux",
                                               "nichtterminale",
                                               "nonterminal symbols",
                                               "non-terminal symbols",
                                               "non terminal",
                                               "non-terminal",
                                               "нетерминалы",
                                               "非终结符",
                                               NULL};

static const char *const TERMINAL_KEYS[] = {"Σ",
                                            "∑",
                                            "T",
                                            "E",
                                            "VT",
                                            "V_T",
                                            "sigma",
                                            "terminals",
                                            "terminal",
                                            "tokens",
                                            "alphabet",
                                            "terminale",
                                            "token",
                                            "terminales",
                                            "terminais",
                                            "terminaux",
                                            "terminal symbols",
                                            "терминалы",
                                            "终结符",
                                            NULL};

static const char *const START_KEYS[] = {
    "S",        "S0",     "start",  "start symbol", "start_symbol", "starting symbol", "axiom",
    "initial",  "axioma", "axiome", "inicial",      "startsymbol",  "simbol de start", "аксиома",
    "开始符号", NULL};

static const char *const RULE_KEYS[] = {
    "P",         "R",         "productions",  "rules",        "production rules",
    "productii", "producții", "producciones", "produções",    "reglas",
    "regras",    "règles",    "regeln",       "produktionen", "правила",
    "产生式",    NULL};

static const char *const GRAMMAR_KEYS[] = {"G", "G'", "G1", "G2", "grammar", NULL};
static const char *const *const KEYS[] = {[HEADER_NONTERMINALS] = NONTERMINAL_KEYS,
                                          [HEADER_TERMINALS] = TERMINAL_KEYS,
                                          [HEADER_START] = START_KEYS,
                                          [HEADER_RULES] = RULE_KEYS,
                                          [HEADER_GRAMMAR] = GRAMMAR_KEYS};

static HeaderKind kind_of_key(const char *key) {
    HeaderKind kind = HEADER_NONTERMINALS;
    while (kind < HEADER_NONE && !Text_among(key, KEYS[kind]))
        kind++;
    return kind;
}

bool Headers_is_key(const char *word) {
    return kind_of_key(word) <= HEADER_START;
}

static HeaderKind header_kind(Arena *arena, Phrase line, Phrase *value) {
    enum { LONGEST_KEY = 24 };
    const char *sign = line.text + strcspn(line.text, "=:");
    if (sign - line.text > LONGEST_KEY || Text_starts_any(sign, ARROWS))
        return HEADER_NONE;
    const char *key = Phrase_until(arena, line, sign).text;
    if (*key == '[' && Text_ends(key, "]"))
        key = Text_copy(arena, key + 1, strlen(key) - 2);
    key += *key == '%';
    *value = Phrase_from(line, sign + (*sign != '\0'));
    return *sign || strlen(key) > 3 ? kind_of_key(key) : HEADER_NONE;
}

static Phrase inside_braces(Arena *arena, Phrase value) {
    bool is_square =
        Text_starts(value.text, "[ ") && Text_ends(value.text, " ]") && value.text[2] != ']';
    const char *close = strrchr(value.text, is_square ? ']' : '}');
    return (*value.text == '{' || is_square) && close
               ? Phrase_until(arena, Phrase_from(value, value.text + 1), close)
               : value;
}

static void declare(Reading *r, HeaderKind kind, Phrases words) {
    FOR_EACH (Phrase, word, words) {
        Token name = {0};
        if (*word->text == '<' && Head_left_side(r->arena, *word, &name))
            word->text = name.text;
        if (kind == HEADER_START)
            r->start = r->start.text ? r->start : *word;
        else if (kind == HEADER_NONTERMINALS)
            PUSH(r->arena, r->nonterminals, *word);
        else if (!Spelling_is_empty(word->text) &&
                 Pool_add(&r->declared, word->text, strlen(word->text)))
            PUSH(r->arena, r->terminals, *word);
    }
    Reading_guess(r, _("Take those lines out, or use %start and %token."),
                  _("Lines outside the rules declare the symbols."));
}

static void declare_list(Reading *r, HeaderKind kind, Phrase list) {
    list = inside_braces(r->arena, list);
    /* Among spaced symbols, a comma that stands by itself is one of them. */
    bool spaced = strstr(list.text, " , ") && !strstr(strstr(list.text, " , ") + 2, ",");
    declare(r, kind,
            Phrase_words(r->arena, list, spaced && kind == HEADER_TERMINALS ? " \t" : " \t,"));
}

/* Reads a header such as G = ({S, A}, {a, b}, P, S). */
static void read_tuple(Reading *r, Phrase value) {
    const char *at = value.text;
    for (HeaderKind kind = HEADER_NONTERMINALS; kind <= HEADER_TERMINALS; kind++) {
        const char *open = strchr(at, '{');
        at = open ? strchr(open, '}') : NULL;
        if (!at)
            return;
        declare_list(r, kind, Phrase_until(r->arena, Phrase_from(value, open), ++at));
    }
    Phrases rest = Phrase_words(r->arena, Phrase_from(value, at), " \t,()>");
    if (rest.count == 2)
        declare(r, HEADER_START,
                (Phrases){&rest.at[Text_among(rest.at[1].text, RULE_KEYS) ? 0 : 1], 1, 0});
}

static bool is_rule_with_arrow(Arena *arena, Phrase line) {
    Head head = Head_read(arena, line);
    return head.found && Text_among(head.arrow, ARROWS);
}

typedef struct {
    Reading *r;
    bool has_arrows; /* so "T = x" cannot be a rule */
    bool has_sets;   /* a header with braces has been seen, and no rules yet */
    bool in_braces;
    HeaderKind awaited; /* a key that stood alone, whose list is on the next line */
} HeaderScan;

static bool is_header(HeaderScan *scan, HeaderKind kind, Phrase line, Phrase value) {
    if (kind == HEADER_NONE || scan->has_arrows)
        return kind != HEADER_NONE;
    bool braced = *value.text == '{' && (kind == HEADER_RULES || strchr(value.text, ',')) &&
                  !scan->r->options.ebnf;
    bool long_key = kind <= HEADER_TERMINALS && strcspn(line.text, "=:") > strlen("terminal");
    bool tuple = kind == HEADER_GRAMMAR && *value.text == '(' && strchr(value.text, ',');
    bool within =
        scan->has_sets &&
        (kind == HEADER_START ? !scan->r->start.text && !strpbrk(value.text, " |") : !*value.text);
    scan->has_sets = (scan->has_sets || braced || long_key) && kind != HEADER_RULES;
    return braced || long_key || tuple || within;
}

static Phrase close_braces(HeaderScan *scan, Phrase line) {
    size_t size = strlen(line.text);
    uint32_t open = 0;
    for (const char *at = line.text; scan->in_braces && *at; at++) {
        if (*at == '}' && open == 0 &&
            strspn(at + 1, ",;.)") == size - (size_t)(at - line.text) - 1) {
            scan->in_braces = false;
            return Phrase_until(scan->r->arena, line, at);
        }
        open += *at == '{';
        open -= *at == '}' && open > 0;
    }
    return line;
}

/* Reads a header from the line, and gives what is left of it for the rules. */
static Phrase read_header(HeaderScan *scan, Phrase line) {
    Reading *r = scan->r;
    Phrase value = line;
    HeaderKind kind = header_kind(r->arena, line, &value);
    if (!is_header(scan, kind, line, value)) {
        bool is_rule =
            scan->has_arrows ? is_rule_with_arrow(r->arena, line) : Head_read(r->arena, line).found;
        kind = is_rule ? HEADER_NONE : scan->awaited;
        value = line;
    }
    scan->awaited = kind <= HEADER_START && !*value.text ? kind : HEADER_NONE;
    if (kind == HEADER_NONE)
        return close_braces(scan, line);
    if (kind == HEADER_RULES || (kind == HEADER_GRAMMAR && is_rule_with_arrow(r->arena, value))) {
        scan->in_braces = *value.text == '{';
        return close_braces(scan, Phrase_from(value, value.text + scan->in_braces));
    }
    if (kind == HEADER_GRAMMAR)
        read_tuple(r, value);
    else if (kind == HEADER_START && (is_rule_with_arrow(r->arena, value) ||
                                      Phrase_words(r->arena, value, " \t").count > 1))
        return line;
    else
        declare_list(r, kind, value);
    return Phrase_from(line, line.text + strlen(line.text));
}

void Headers_read(Reading *r) {
    HeaderScan scan = {.r = r, .awaited = HEADER_NONE};
    FOR_EACH (const Phrase, line, r->lines) {
        Phrase value = *line;
        header_kind(r->arena, *line, &value);
        scan.has_arrows = scan.has_arrows || is_rule_with_arrow(r->arena, *line) ||
                          (*value.text == '{' &&
                           is_rule_with_arrow(r->arena, Phrase_from(value, value.text + 1)));
    }
    FOR_EACH (Phrase, line, r->lines)
        if (*line->text && !(r->strict && scan.has_arrows && !strchr(line->text, '{')))
            *line = read_header(&scan, *line);
}

bool Headers_is_in_a_rule(const Reading *r, const char *word) {
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Piece, piece, rule->pieces)
            if (strstr(piece->phrase.text, word))
                return true;
    return false;
}

bool Headers_is_a_word_of_a_rule(const Reading *r, const char *word) {
    size_t size = strlen(word);
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Piece, piece, rule->pieces)
            for (const char *at = piece->phrase.text; *at && size > 0;
                 at = MAX(Spelling_word_end(at), at + 1))
                if (Text_starts(at, word) && Spelling_word_end(at) == at + size)
                    return true;
    return false;
}

typedef struct {
    uint32_t left_sides;
    uint32_t terminals;
    uint32_t numbers;
    bool counts_rules; /* one of the numbers is that of the rules */
    bool repeats;
} Census;

static Census take_census(const Reading *r, Phrases words) {
    Census census = {0};
    Pool seen = Pool_make(r->arena);
    FOR_EACH (Phrase, word, words) {
        uint32_t number = 0;
        Token name = {0};
        if (*word->text == '<' && Head_left_side(r->arena, *word, &name))
            word->text = name.text;
        bool is_number = Text_to_number(word->text, &number);
        census.numbers += is_number;
        census.counts_rules |= is_number && number == r->rules.count;
        census.repeats |= !is_number && !Pool_add(&seen, word->text, strlen(word->text));
        if (Reading_is_left_side(r, word->text))
            census.left_sides++;
        else
            census.terminals +=
                Spelling_is_empty(word->text) || Headers_is_in_a_rule(r, word->text);
    }
    return census;
}

static bool read_bare_line(Reading *r, Phrase line) {
    enum { MOST_WORDS = 500 };
    Phrases words = Phrase_words(r->arena, inside_braces(r->arena, line), " \t,");
    Census census = words.count <= MOST_WORDS ? take_census(r, words) : (Census){0};
    bool above = line.place.line < r->rules.at[0].lhs.place.line;
    bool follows_nonterminals = r->nonterminals.count > 0 && r->terminals.count == 0;
    if (words.count == 0)
        return true;
    if (census.repeats && census.left_sides > 0)
        return false;
    if (above && words.count == 1 && Text_among(words.at[0].text, EMPTY_SIGNS) &&
        census.numbers == 0 && census.left_sides == 0)
        r->listed_empty = words.at[0].text;
    else if (census.left_sides == 1 && words.count == 1 && (above || r->nonterminals.count > 0))
        declare(r, HEADER_START, words);
    else if (above && words.count == 2 && census.left_sides == 1 && census.counts_rules)
        declare(r, HEADER_START,
                (Phrases){&words.at[!Reading_is_left_side(r, words.at[0].text)], 1, 0});
    else if (above && census.left_sides * 2 > words.count && census.terminals == 0)
        declare(r, HEADER_NONTERMINALS, words);
    else if (above && census.numbers == words.count &&
             (words.count == 1 || census.terminals < words.count))
        Reading_guess(r, _("Take those lines out."),
                      _("Lines that hold only numbers are counts, and are passed over."));
    else if (above && census.left_sides == 0 &&
             (census.terminals == words.count ||
              (follows_nonterminals && census.terminals * 2 > words.count)))
        declare_list(r, HEADER_TERMINALS, line);
    else
        return false;
    r->misfit += (census.counts_rules ? 3 : 1) * MISFIT_BORNE_OUT;
    return true;
}

void Headers_read_bare(Reading *r, Phrases *outside) {
    enum { MOST_HEADER_LINES = 40 };
    uint32_t kept = 0;
    for (uint32_t i = 0; i < outside->count; i++)
        if (i >= MOST_HEADER_LINES || !read_bare_line(r, outside->at[i]))
            outside->at[kept++] = outside->at[i];
    outside->count = kept;
}
