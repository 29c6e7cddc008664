#include "read/work/written_trace.h"

#include <ctype.h>
#include <strings.h>

static const char *const STOPS[] = {"conflict", "loop",     "buclă", "fail",
                                    "failure",  "rejected", NULL};
static const char *const SUCCESSES[] = {"success",  "successful", "done", "finish",
                                        "finished", "end",        "halt", NULL};

/* The letter is that of "I0" or "s0" at the bottom of the first stack. */
static char prefix_of_states(const TraceBlock *block) {
    const char *text =
        block->rows.at[0].states ? block->rows.at[0].states : block->rows.at[0].symbols;
    const char *digit = text ? strpbrk(text, "0123456789") : NULL;
    return (char)(digit && digit > text && isalpha((unsigned char)digit[-1]) ? digit[-1] : '\0');
}

static WrittenStack read_stack(Writing s, const TraceCells *cells, char prefix) {
    WrittenStack stack =
        WrittenStack_read(Writing_at(s, cells->symbols ? cells->symbols : ""), prefix);
    if (cells->states && stack.states.count == 0) {
        WrittenStack states = WrittenStack_read(Writing_at(s, cells->states), prefix);
        stack =
            (WrittenStack){cells->symbols ? stack.symbols : states.symbols, states.states,
                           stack.is_readable && states.is_readable, stack.is_cut || states.is_cut};
    }
    return stack;
}

/* Finds a production that is spelt out anywhere in the text. An arrow without one gives NONE. */
static uint32_t production_in(Writing s) {
    uint32_t found = ANY_TARGET;
    for (; !Writing_at_end(&s); Text_next(&s.at)) {
        Writing trial = s;
        ProductionId p = Writing_production(&trial);
        if (p != NONE)
            return p;
        found = Grammar_is_nonterminal(s.g, Writing_symbol(&trial)) && Writing_take_arrow(&trial)
                    ? NONE
                    : found;
    }
    return found;
}

/* A right side alone belongs to the nonterminal at one of the ends of the stack. */
static bool read_ll_action(Writing s, Symbols stack, WrittenAction *action) {
    Writing_take_word(&s, (const char *const[]){"output", "apply", "push", NULL});
    const SymbolId ends[] = {stack.count > 0 ? stack.at[0] : NONE,
                             stack.count > 0 ? LAST(stack) : NONE};
    for (uint32_t i = 0; i < COUNT_OF(ends); i++) {
        Writing trial = s;
        if (Grammar_is_nonterminal(s.g, ends[i]) && Writing_ll_action(&trial, ends[i], action) &&
            Writing_at_end(&trial))
            return true;
    }
    bool replaces = strstr(s.at, "push") || strstr(s.at, "Push");
    bool is_read = Writing_ll_action(&s, NONE, action);
    if (is_read && action->verb == VERB_MATCH &&
        (replaces || Grammar_is_nonterminal(s.g, Writing_symbol(&s))))
        *action = (WrittenAction){VERB_PREDICT, "", ANY_TARGET};
    return is_read;
}

static TraceMove read_own_move(TraceSyntax syntax, Writing s) {
    if (Writing_take_word(&s, (const char *const[]){"error", NULL}) && !Writing_take(&s, ",") &&
        !Writing_take(&s, ":") && Writing_at_end(&s))
        s.at = "error";
    uint32_t own = syntax.words ? MoveWords_take(&s, syntax.words) : NONE;
    return (TraceMove){own != NONE ? FIRST_OWN_VERB + own : VERB_UNKNOWN, ANY_TARGET, NULL};
}

static TraceMove read_move(TraceSyntax syntax, const TraceRow *row) {
    Writing s = Writing_at(syntax.writing, row->text);
    Verb produces = syntax.top_down ? VERB_PREDICT : VERB_REDUCE;
    TraceMove move = read_own_move(syntax, s);
    if (!s.at[strspn(s.at, "-")])
        return (TraceMove){VERB_BLANK, ANY_TARGET, NULL};
    if (move.verb != VERB_UNKNOWN)
        return move;
    if (Writing_take_word(&s, STOPS) || Writing_take_word(&s, SUCCESSES))
        return (TraceMove){
            Text_among(Writing_word(&(Writing){.arena = s.arena, .at = row->text}), STOPS)
                ? VERB_ERROR
                : VERB_ACCEPT,
            ANY_TARGET, NULL};
    WrittenAction action = {.state = ""};
    Writing rest = s;
    bool is_read = syntax.top_down ? read_ll_action(s, row->stack.symbols, &action)
                                   : Writing_lr_action(&rest, &action) &&
                                         (action.verb != VERB_GOTO ||
                                          strncasecmp(s.at, "goto", strlen("goto")) == 0);
    uint32_t spelt = production_in(s);
    if (is_read && action.verb == produces &&
        (action.production != ANY_TARGET || spelt == ANY_TARGET))
        return (TraceMove){produces, action.production, NULL};
    if (spelt != ANY_TARGET && !(is_read && action.verb == VERB_ACCEPT))
        return (TraceMove){spelt != NONE && Grammar_accepts(s.g, spelt) ? VERB_ACCEPT : produces,
                           spelt, NULL};
    bool names_state =
        Rune_is_digit((Rune)*action.state) && Grammar_find(s.g, action.state) == NONE;
    if (is_read)
        return (TraceMove){action.verb, ANY_TARGET, names_state ? action.state : NULL};
    bool is_bare =
        Writing_take_word(&s, (const char *const[]){"reduce", "predict", "expand", NULL});
    return (TraceMove){is_bare ? produces : VERB_UNKNOWN, ANY_TARGET, NULL};
}

/* What a move does, as the next row shows. */
typedef enum { EFFECT_READS, EFFECT_PRODUCES, EFFECT_ENDS, EFFECT_COUNT } Effect;

static Effect effect_of_row(const WrittenTrace *trace, uint32_t row) {
    if (row + 1 >= trace->rows.count)
        return EFFECT_ENDS;
    return trace->rows.at[row + 1].input.symbols.count < trace->rows.at[row].input.symbols.count
               ? EFFECT_READS
               : EFFECT_PRODUCES;
}

static Effect effect_of_verb(uint32_t verb) {
    if (verb == VERB_SHIFT || verb == VERB_MATCH)
        return EFFECT_READS;
    return verb == VERB_REDUCE || verb == VERB_PREDICT ? EFFECT_PRODUCES : EFFECT_COUNT;
}

/* Moves each action up a row, if they agree better with the rows above them. */
static void mend_late_moves(WrittenTrace *trace, bool top_down) {
    int lead = top_down && trace->rows.at[0].move.verb == VERB_BLANK && trace->rows.count > 1 &&
               trace->rows.at[1].move.verb != VERB_BLANK;
    for (uint32_t row = 1; row < trace->rows.count; row++) {
        Effect effect = effect_of_verb(trace->rows.at[row].move.verb);
        lead += (effect == effect_of_row(trace, row - 1)) - (effect == effect_of_row(trace, row));
    }
    trace->is_late = lead > 0 && effect_of_verb(trace->rows.at[0].move.verb) == EFFECT_COUNT;
    for (uint32_t row = 0; trace->is_late && row < trace->rows.count; row++) {
        const TraceRow *below = row + 1 < trace->rows.count ? &trace->rows.at[row + 1] : NULL;
        bool stays = below && below->move.verb == VERB_ACCEPT && below == &LAST(trace->rows);
        TraceRow *here = &trace->rows.at[row];
        if (below || here->move.verb != VERB_ACCEPT)
            here->move = below && !stays ? below->move : (TraceMove){VERB_BLANK, ANY_TARGET, NULL};
        here->text = below ? below->text : here->text;
    }
}

/* Gives the first word of a move that is no symbol of the grammar, or "". */
static const char *word_of(Writing s) {
    while (!Writing_at_end(&s)) {
        const char *word = Writing_word(&s);
        if (word && Grammar_find(s.g, word) == NONE)
            return Text_in_small_letters(s.arena, word);
        if (!word)
            Text_next(&s.at);
    }
    return "";
}

static TraceMove learnt_move(TraceSyntax syntax, Effect effect, const char *text) {
    const char *digit = strpbrk(text, "0123456789");
    Writing s = Writing_at(syntax.writing, digit ? digit : "");
    TraceMove move = {effect == EFFECT_ENDS ? VERB_END : VERB_UNKNOWN, ANY_TARGET, NULL};
    if (effect == EFFECT_READS)
        move = (TraceMove){syntax.top_down ? VERB_MATCH : VERB_SHIFT, ANY_TARGET,
                           digit && !syntax.top_down ? Writing_state(&s) : NULL};
    else if (effect == EFFECT_PRODUCES && Writing_numbered_production(&s, &move.target))
        move.verb = syntax.top_down ? VERB_PREDICT : VERB_REDUCE;
    return move;
}

/* Gives the unknown word that most rows with this effect have, if no known word has it. */
static const char *word_for(Writing s, const WrittenTrace *trace, Effect effect) {
    const char *leader = NULL;
    uint32_t lead = 0;
    for (uint32_t i = 0; i < trace->rows.count; i++) {
        const TraceRow *row = &trace->rows.at[i];
        if (effect_of_verb(row->move.verb) == effect)
            return NULL;
        if (row->move.verb != VERB_UNKNOWN || effect_of_row(trace, i) != effect)
            continue;
        const char *word = word_of(Writing_at(s, row->text));
        leader = lead == 0 ? word : leader;
        lead = Text_equal(word, leader) ? lead + 1 : lead - 1;
    }
    return leader;
}

/* In an unknown language, one word stands in the rows that read a terminal, another in those that
 * use a production, and a third in the last. */
static void learn_verbs(TraceSyntax syntax, WrittenTrace *trace) {
    enum { ROWS_FOR_A_SLIP = 10 };
    const char *words[EFFECT_COUNT];
    for (Effect effect = 0; effect < EFFECT_COUNT; effect++)
        words[effect] = word_for(syntax.writing, trace, effect);
    if (words[EFFECT_READS] && words[EFFECT_PRODUCES] &&
        Text_equal(words[EFFECT_READS], words[EFFECT_PRODUCES]))
        words[EFFECT_READS] = words[EFFECT_PRODUCES] = NULL;
    uint32_t unknown = 0;
    FOR_EACH (TraceRow, row, trace->rows) {
        const char *word =
            row->move.verb == VERB_UNKNOWN ? word_of(Writing_at(syntax.writing, row->text)) : NULL;
        for (Effect effect = 0; word && effect < EFFECT_COUNT && row->move.verb == VERB_UNKNOWN;
             effect++)
            if (words[effect] && Text_equal(word, words[effect]) &&
                (effect != EFFECT_ENDS || trace->is_foreign))
                row->move = learnt_move(syntax, effect, row->text);
        trace->is_foreign |= word && row->move.verb != VERB_UNKNOWN;
        unknown += row->move.verb == VERB_UNKNOWN;
    }
    trace->is_obscure = unknown > MAX(1, trace->rows.count / ROWS_FOR_A_SLIP);
}

/* Without separators, each digit is a production. */
static void read_output(Writing s, WrittenTrace *trace) {
    bool is_tight = !strpbrk(s.at, " ,") && s.g->productions.count + s.notation->first_number <= 10;
    trace->output_text = strstr(s.at, "…") ? NULL : s.at;
    while ((s.at = strpbrk(s.at, "0123456789"))) {
        size_t size = is_tight ? 1 : strspn(s.at, "0123456789");
        Writing number = Writing_at(s, Text_copy(s.arena, s.at, size));
        PUSH(s.arena, trace->output, NONE);
        Writing_numbered_production(&number, &LAST(trace->output));
        s.at += size;
    }
}

WrittenTrace WrittenTrace_read(TraceSyntax syntax, const TraceBlock *block) {
    Writing s = syntax.writing;
    WrittenTrace trace = {.has_stack = block->rows.at[0].symbols || block->rows.at[0].states,
                          .has_input = true};
    char prefix = (char)(syntax.top_down ? '\0' : prefix_of_states(block));
    FOR_EACH (const TraceCells, cells, block->rows) {
        TraceRow row = {read_stack(s, cells, prefix), cells->input,
                        .text = cells->action ? cells->action : ""};
        row.move = read_move(syntax, &row);
        trace.has_productions |= effect_of_verb(row.move.verb) == EFFECT_PRODUCES;
        if (row.move.verb != VERB_GOTO || syntax.is_exact)
            PUSH(s.arena, trace.rows, row);
    }
    if (syntax.is_exact)
        return trace;
    if (LAST(block->rows).output)
        read_output(Writing_at(s, LAST(block->rows).output), &trace);
    if (trace.rows.count > 0)
        mend_late_moves(&trace, syntax.top_down);
    learn_verbs(syntax, &trace);
    return trace;
}
