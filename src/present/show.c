#include "present/show.h"

#include <string.h>

enum { MEMBERS_IN_A_SENTENCE = 24, SYMBOLS_IN_A_SENTENCE = 40 };

Line Show_text(const View *v, const char *text) {
    return Line_of(v, ROLE_PROSE, text);
}

Line Show_sign(const View *v, const char *text) {
    return Line_of(v, ROLE_SIGN, text);
}

Line Show_number(const View *v, uint32_t number) {
    return Line_of(v, ROLE_WORD, Text_number(v->arena, number));
}

Line Show_count(const View *v, const char *format, uint32_t count) {
    return SAY(v, format, Show_text(v, Text_number(v->arena, count)));
}

Line Show_light(const View *v, Light light) {
    static const char *const GLYPHS[] = {
        [LIGHT_NONE] = " ", [LIGHT_PREMISE] = "▷", [LIGHT_NEW] = "▶"};
    light = v->is_slide ? LIGHT_NONE : light;
    return v->is_screen ? Line_about(Line_of(v, ROLE_QUIET, GLYPHS[light]), (Fact){0}, light)
                        : (Line){0};
}

Line Show_method(const View *v, const Method *method) {
    return Show_text(v, Method_title(method));
}

/* The name as it is shown, with quotes or angles where it would otherwise mislead. */
static const char *show_name(const View *v, SymbolId symbol) {
    const Symbol *about = &v->g->symbols.at[symbol];
    if (symbol == v->g->end)
        return v->notation->end;
    if (!about->has_namesake && *about->name && !strchr(about->name, ' '))
        return about->name;
    return Text_format(v->arena, Grammar_is_terminal(v->g, symbol) ? "'%s'" : "<%s>", about->name);
}

Line Show_symbol(const View *v, SymbolId symbol) {
    Role role = Grammar_is_terminal(v->g, symbol) ? ROLE_TERMINAL : ROLE_NONTERMINAL;
    return Line_of(v, symbol == v->g->end ? ROLE_SIGN : role, show_name(v, symbol));
}

Line Show_empty(const View *v) {
    return Show_sign(v, v->notation->empty);
}

static Line joined(const View *v, Symbols symbols, bool spaced) {
    Line line = {0};
    FOR_EACH (const SymbolId, symbol, symbols) {
        if (spaced && line.count > 0)
            Line_put(v, &line, ROLE_SIGN, " ");
        Line_add(v, &line, Show_symbol(v, *symbol));
    }
    return symbols.count > 0 ? line : Show_empty(v);
}

Line Show_symbols(const View *v, Symbols symbols) {
    return joined(v, symbols, true);
}

Line Show_tight(const View *v, Symbols symbols) {
    return joined(v, symbols, !v->short_names);
}

Line Show_sentence(const View *v, Symbols sentence) {
    Line line =
        Show_symbols(v, (Symbols){sentence.at, MIN(sentence.count, SYMBOLS_IN_A_SENTENCE), 0});
    if (sentence.count > SYMBOLS_IN_A_SENTENCE)
        Line_put(v, &line, ROLE_SIGN, " …");
    return line;
}

/* Gives what the notation writes behind the right side. */
static Line marker_of(const View *v, ProductionId p) {
    if (p != 0 || v->notation->augment != AUGMENT_MARKED)
        return (Line){0};
    return CAT(v, Show_sign(v, " "), Show_symbol(v, v->g->end));
}

Line Show_production(const View *v, ProductionId p) {
    return CAT(v, Show_symbol(v, Grammar_lhs(v->g, p)), Show_sign(v, " → "),
               Show_symbols(v, Grammar_rhs(v->g, p)), marker_of(v, p));
}

Line Show_production_number(const View *v, ProductionId p) {
    return Show_number(v, p + v->notation->first_number);
}

Line Show_core(const View *v, CoreId core) {
    Symbols rhs = Grammar_rhs(v->g, Core_production(v->g, core));
    Line line = CAT(v, Show_symbol(v, Core_lhs(v->g, core)), Show_sign(v, " →"));
    for (uint32_t i = 0; i <= rhs.count; i++) {
        if (i == Core_dot(v->g, core)) {
            Line_put(v, &line, ROLE_SIGN, " ");
            Line_put(v, &line, ROLE_SIGN, v->notation->dot);
        }
        if (i < rhs.count) {
            Line_put(v, &line, ROLE_SIGN, " ");
            Line_add(v, &line, Show_symbol(v, rhs.at[i]));
        }
    }
    Line_add(v, &line, marker_of(v, Core_production(v->g, core)));
    return line;
}

Line Show_terminals(const View *v, Terminals string) {
    return Show_tight(v, (Symbols){string.at, string.length, 0});
}

Line Show_member(const View *v, Terminals string, const char *separator) {
    Line line = Show_terminals(v, string);
    FOR_EACH (Span, span, line) {
        bool is_like_a_sign = strpbrk(span->text, "{},") || strstr(separator, span->text);
        if (span->role == ROLE_TERMINAL && is_like_a_sign && *span->text != '\'')
            span->text = Text_format(v->arena, "'%s'", span->text);
    }
    return line;
}

Line Show_lookahead(const View *v, LookaheadId string) {
    return Show_terminals(v, Terminals_of(v->c, string));
}

static Light member_light(const View *v, ShownSet set, LookaheadId member) {
    set.model.member = member;
    return !set.model.kind ? LIGHT_NONE
                           : View_light(v, set.model, Sets_has(v->c->la->sets, set.fresh, member));
}

/* Of a set that is too large, the lit members are kept first. */
static void keep_some(const View *v, ShownSet set, Indices *members) {
    uint32_t marked = 0;
    FOR_EACH (const LookaheadId, member, *members)
        marked += member_light(v, set, *member) != LIGHT_NONE;
    uint32_t unmarked_room = v->most - MIN(v->most, marked);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < members->count && kept < v->most; i++) {
        bool is_marked = member_light(v, set, members->at[i]) != LIGHT_NONE;
        if (is_marked || unmarked_room > 0)
            members->at[kept++] = members->at[i];
        unmarked_room -= !is_marked && unmarked_room > 0;
    }
    members->count = kept;
}

Line Show_members(const View *v, ShownSet set, const char *separator) {
    if (v->c->first && v->c->first->nullable_apart)
        set.members = Sets_minus(v->c->la->sets, set.members, v->c->la->only_empty);
    Indices members = Lookaheads_sorted(v->arena, v->c->la, set.members);
    uint32_t all = members.count;
    if (all > v->most)
        keep_some(v, set, &members);
    Line line = {0};
    FOR_EACH (const LookaheadId, member, members) {
        Light light = member_light(v, set, *member);
        set.model.member = *member;
        Line shown =
            Line_about(Show_member(v, Terminals_of(v->c, *member), separator), set.model, light);
        Line_list(v, &line, separator,
                  set.with_marks ? CAT(v, Show_light(v, light), shown) : shown);
    }
    if (members.count < all)
        Line_put(v, &line, ROLE_QUIET, Text_format(v->arena, " …+%u", all - members.count));
    return line;
}

Line Show_list(const View *v, SetId set) {
    View brief = *v;
    brief.most = v->is_screen ? MIN(v->most, v->short_names ? 12 : 5) : MEMBERS_IN_A_SENTENCE;
    return Show_members(&brief, (ShownSet){.members = set}, ", ");
}

Line Show_set(const View *v, SetId set) {
    return CAT(v, Show_sign(v, "{"), Show_list(v, set), Show_sign(v, "}"));
}

static Line function_of(const View *v, const char *name, Line argument) {
    static const char *const SUBSCRIPTS[MAX_K + 1] = {"", "", "₂", "₃", "₄"};
    Line line = Line_of(v, ROLE_WORD, Text_format(v->arena, "%s%s", name, SUBSCRIPTS[v->c->la->k]));
    return argument.count == 0 ? line
                               : CAT(v, line, Show_sign(v, "("), argument, Show_sign(v, ")"));
}

Line Show_first(const View *v, Line argument) {
    return function_of(v, "FIRST", argument);
}

Line Show_follow(const View *v, Line argument) {
    return function_of(v, "FOLLOW", argument);
}

Line Show_select(const View *v, Line argument) {
    return function_of(v, "SELECT", argument);
}

Line Show_more(const View *v, uint32_t count) {
    return Show_count(v, _("and {1} more"), count);
}

Line Show_parse_title(const View *v, const Parse *parse) {
    Line sentence = Show_sentence(v, parse->request.sentence);
    return SAY(v, _("Parse of {1}"), Line_head(v, sentence, v->is_screen ? 50 : NONE));
}

Line Show_state_labelled(const View *v, uint32_t label) {
    return Line_of(v, ROLE_STATE, Text_format(v->arena, "%s%u", v->notation->state, label));
}

Line Show_with_lookaheads(const View *v, Line core, Line lookaheads) {
    if (lookaheads.count == 0)
        return core;
    if (v->notation->lookaheads == LOOKAHEADS_BRACES)
        return CAT(v, core, Show_sign(v, ", "), Show_sign(v, "{"), lookaheads, Show_sign(v, "}"));
    return CAT(v, core, Show_sign(v, v->notation->lookaheads == LOOKAHEADS_COMMA ? ", " : "; "),
               lookaheads);
}

const char *Show_lookahead_separator(const View *v) {
    if (v->notation->lookaheads == LOOKAHEADS_SEMICOLON)
        return " | ";
    if (v->notation->lookaheads == LOOKAHEADS_BRACES)
        return ", ";
    return !v->short_names && v->c->la->k > 1 ? " / " : "/";
}

static Line show_prediction(const View *v, ProductionId p) {
    if (v->notation->ll_by_lookahead)
        return CAT(v, Show_sign(v, "("), Show_tight(v, Grammar_rhs(v->g, p)), Show_sign(v, ", "),
                   Show_production_number(v, p), Show_sign(v, ")"));
    return Show_production(v, p);
}

static const char *word_of(const View *v, Verb verb) {
    bool is_short = v->notation->actions == ACTIONS_SHORT;
    switch (verb) {
    case VERB_SHIFT:
        return is_short ? v->notation->shift : "shift ";
    case VERB_REDUCE:
        return is_short ? "r" : "reduce ";
    case VERB_ACCEPT:
        return is_short ? v->notation->accept : "accept";
    case VERB_GOTO:
        return is_short ? "g" : "goto ";
    case VERB_MATCH:
        return _("match");
    case VERB_PREDICT:
    case VERB_ERROR:
        break;
    }
    return "error";
}

Line Show_verb(const View *v, Verb verb, Line target, ProductionId p) {
    if (verb == VERB_GOTO && !v->notation->lettered_gotos)
        return target;
    if (verb == VERB_PREDICT)
        return p == NONE ? Show_sign(v, "?") : show_prediction(v, p);
    if (verb == VERB_SHIFT && target.count == 0)
        return Line_of(v, ROLE_WORD, "shift");
    Line word = Line_of(v, ROLE_WORD, word_of(v, verb));
    if (verb == VERB_REDUCE && p == NONE)
        return CAT(v, word, Show_sign(v, "?"));
    if (verb == VERB_REDUCE)
        return CAT(v, word,
                   v->notation->actions == ACTIONS_PRODUCTIONS ? Show_production(v, p)
                                                               : Show_production_number(v, p));
    return verb == VERB_SHIFT || verb == VERB_GOTO ? CAT(v, word, target) : word;
}

Line Show_subscript(const View *v, uint32_t number) {
    enum { SUBSCRIPT_ZERO = 0x2080 };
    Buffer digits = Buffer_make(v->arena);
    for (const char *digit = Text_number(v->arena, number); *digit; digit++)
        Buffer_add_rune(&digits, SUBSCRIPT_ZERO + (Rune)(*digit - '0'));
    return Line_of(v, ROLE_WORD, Buffer_text(&digits));
}

Line Show_symbol_list(const View *v, Symbols symbols) {
    Line line = {0};
    for (uint32_t i = 0; i < MIN(symbols.count, v->most); i++)
        Line_list(v, &line, ", ", Show_member(v, (Terminals){1, {symbols.at[i]}}, ","));
    if (symbols.count > v->most)
        Line_put(v, &line, ROLE_QUIET, Text_format(v->arena, " …+%u", symbols.count - v->most));
    return line;
}

Line Show_requests(const View *v, const Task *task) {
    enum { MOST = 3 };
    Line sentences = {0};
    for (uint32_t i = 0; i < MIN(task->requests.count, MOST); i++) {
        Line sentence =
            Line_head(v, Show_sentence(v, task->requests.at[i].sentence), v->is_screen ? 40 : NONE);
        sentences = i == 0 ? sentence : SAY(v, _("{1} and {2}"), sentences, sentence);
    }
    if (task->requests.count > MOST)
        Line_put(v, &sentences, ROLE_PROSE, " …");
    return sentences;
}

Line Show_key_or_option(const View *v, const char *key, const char *button, const char *option) {
    if (!v->has_keys)
        return Show_text(v, option);
    return SAY(v, _("key {1}"), Line_of(v, ROLE_KEY, key), Show_text(v, _(button)));
}

Line Show_scanned(const View *v, const char *text, Range bytes) {
    enum { LONGEST = 40 };
    Buffer shown = Buffer_make(v->arena);
    for (uint32_t i = bytes.first; i < MIN(bytes.end, bytes.first + 8 * LONGEST); i++) {
        if (text[i] == '\n' || text[i] == '\t')
            Buffer_add(&shown, text[i] == '\n' ? "\\n" : "\\t");
        else
            Buffer_add_bytes(&shown, text + i, 1);
    }
    return Line_of(
        v, ROLE_TERMINAL,
        Text_format(v->arena, "\"%s\"", Text_shorten(v->arena, Buffer_text(&shown), LONGEST)));
}
