#include "read/answer/written_trace.h"

#include "base/text.h"

static const char *const STACK_WORDS[] = {"stack",       "working stack", "states", "symbols",
                                          "state stack", "stivă",         "stiva",  "stări",
                                          "calls",       "apeluri",       NULL};
static const char *const INPUT_WORDS[] = {"input", "remaining input", "buffer", "intrare", NULL};
static const char *const ACTION_WORDS[] = {"action", "move", "acțiune", "actiune", NULL};

/* The places of the columns among the cells of the head. */
typedef struct {
    uint32_t count;
    uint32_t stack;
    uint32_t input;
    uint32_t action;
} TraceHead;

/* Gives the parts of "⊢ (a, b, c)", or nothing. A comma that is a terminal has no space behind it.
 */
static Strings split_configuration(Scanner s) {
    Strings parts = {0};
    if (!Scanner_take(&s, "⊢"))
        Scanner_take(&s, "|-");
    const char *end = strrchr(s.at, ')');
    if (!Scanner_take(&s, "(") || !end || !strchr(s.at, ','))
        return parts;
    const char *separator = strstr(s.at, ", ") ? ", " : ",";
    for (const char *comma = s.at; comma < end; s.at = comma + 1) {
        comma = strstr(s.at, separator);
        while (comma && separator[1] && Grammar_find(s.g, ",") != NONE &&
               (comma[-1] == ' ' || comma[-1] == '('))
            comma = strstr(comma + 1, separator);
        comma = comma && comma < end ? comma : end;
        PUSH(s.arena, parts, Text_trim(s.arena, Text_copy(s.arena, s.at, (size_t)(comma - s.at))));
    }
    return parts;
}

static bool ends_in_marker(Scanner s, const char *text) {
    SymbolId last = NONE;
    for (s.at = text; !Scanner_at_end(&s);) {
        last = Scanner_symbol(&s);
        if (!Grammar_is_terminal(s.g, last))
            return last == NONE && s.at > text &&
                   (Text_starts(s.at, "…") || Text_starts(s.at, "..."));
    }
    return last == s.g->end;
}

/* Lists the filled cells of a line, with a configuration in brackets taken apart. */
static Strings cells_of(Scanner s, GridRow row, uint32_t *configuration_end) {
    Strings cells = {0};
    *configuration_end = 0;
    FOR_EACH (const GridCell, cell, row) {
        Strings parts = split_configuration(Scanner_at(s, cell->text));
        bool is_configuration =
            *configuration_end == 0 && parts.count > 1 &&
            (ends_in_marker(s, parts.at[0]) || ends_in_marker(s, parts.at[1]) ||
             Text_among(parts.at[0], INPUT_WORDS) || Text_among(parts.at[1], INPUT_WORDS));
        for (uint32_t i = 0; is_configuration && i < parts.count; i++)
            PUSH(s.arena, cells, parts.at[i]);
        if (is_configuration)
            *configuration_end = cells.count;
        else if (*cell->text && !Text_equal(cell->text, "⊢"))
            PUSH(s.arena, cells, cell->text);
    }
    return cells;
}

static uint32_t find_word(Scanner s, Strings cells, const char *const *words) {
    for (uint32_t i = 0; i < cells.count; i++) {
        s.at = cells.at[i];
        if (Scanner_take_word(&s, words) && Text_length(s.at) < 12)
            return i;
    }
    return NONE;
}

static bool read_head(Scanner s, const PaperLine *line, TraceHead *head) {
    uint32_t unused = 0;
    Strings cells = cells_of(s, line->cells, &unused);
    TraceHead found = {cells.count, find_word(s, cells, STACK_WORDS),
                       find_word(s, cells, INPUT_WORDS), find_word(s, cells, ACTION_WORDS)};
    if (found.stack == NONE || found.input == NONE)
        return false;
    *head = found;
    return true;
}

/* Where cells are left empty, the input is known by its end marker. */
static uint32_t find_input(Scanner s, Strings cells, TraceHead head, bool is_configuration) {
    bool is_first = head.count > 0 ? head.input < head.stack
                                   : is_configuration && !Rune_is_digit((Rune)*cells.at[0]);
    uint32_t input = NONE;
    for (uint32_t i = 0; i < cells.count && !(is_first && input != NONE); i++)
        input = ends_in_marker(s, cells.at[i]) ? i : input;
    bool is_by_place =
        head.input < cells.count && head.count > 0 && cells.count <= head.count && cells.count > 1;
    if (input != NONE || !is_by_place)
        return input;
    s.at = cells.at[head.input];
    return Scanner_take_empty(&s) || Grammar_is_terminal(s.g, Scanner_symbol(&s)) ? head.input
                                                                                  : NONE;
}

static bool read_move(Scanner s, GridRow row, TraceHead head, WrittenTrace *trace) {
    uint32_t end = 0;
    Strings cells = cells_of(s, row, &end);
    uint32_t input =
        cells.count > 1 && (end > 0 || head.count > 0) ? find_input(s, cells, head, end > 0) : NONE;
    if (input == NONE)
        return false;
    bool is_first = head.count > 0 ? head.input < head.stack : input == 0;
    uint32_t action = end > 0 ? end : input + 1 + is_first;
    WrittenMove move = {.input = cells.at[input]};
    for (uint32_t i = 0; i < MIN(input + 1 + is_first, cells.count); i++)
        if (i != input)
            PUSH(s.arena, move.stacks, cells.at[i]);
    move.action = action < cells.count ? cells.at[action] : NULL;
    PUSH(s.arena, trace->moves, move);
    return true;
}

/* Several configurations may stand in one line, with a turnstile between them. */
static bool read_moves(Scanner s, const PaperLine *line, TraceHead head, WrittenTrace *trace) {
    const char *second = *line->plain ? strstr(line->plain + 1, ") ⊢") : NULL;
    if (!second)
        return read_move(s, line->cells, head, trace);
    bool has_read = false;
    for (const char *at = line->plain; *at;) {
        const char *end = strstr(at + 1, "⊢");
        end = end ? end : at + strlen(at);
        GridCell cell = {.text = Text_copy(s.arena, at, (size_t)(end - at))};
        has_read = read_move(s, (GridRow){&cell, 1, 0}, head, trace) || has_read;
        at = end;
    }
    return has_read;
}

static bool has_ended(Scanner s, const WrittenTrace *trace) {
    WrittenAction action;
    s.at = trace->moves.count > 0 ? LAST(trace->moves).action : NULL;
    if (s.at && Text_equal(s.at, "stop"))
        return true;
    /* "error, skip a" is no end. */
    return s.at && Scanner_lr_action(&s, &action) &&
           (action.verb == VERB_ACCEPT ||
            (action.verb == VERB_ERROR && !strstr(s.at, "skip") && !strstr(s.at, "pop")));
}

WrittenTraces WrittenTraces_read(Scanner s, Paper *paper) {
    WrittenTraces traces = {0};
    TraceHead head = {0};
    bool is_open = false;
    for (uint32_t number = 0; number < paper->count; number++) {
        PaperLine *line = &paper->at[number];
        if (!*line->plain || line->is_taken)
            continue;
        WrittenTrace fresh = {.line = number};
        is_open = is_open && !has_ended(s, &LAST(traces));
        bool is_head = read_head(s, line, &head);
        line->is_taken = is_head || read_moves(s, line, head, is_open ? &LAST(traces) : &fresh);
        if (line->is_taken && !is_open)
            PUSH(s.arena, traces, fresh);
        uint32_t step = 0;
        is_open = line->is_taken || (is_open && Text_to_number(line->plain, &step));
        head = is_open ? head : (TraceHead){0};
    }
    return traces;
}
