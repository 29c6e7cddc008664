#include "read/work/trace_cells.h"

static bool take_dots(Writing *s) {
    return Writing_take(s, "…") || Writing_take(s, "...");
}

static WrittenInput read_input(Writing s, const char *text) {
    WrittenInput input = {0};
    s.at = text + (Grammar_find(s.g, "[") == NONE && *text == '[');
    Writing_take_empty(&s);
    while (!Writing_at_end(&s) && !input.has_marker && !input.is_cut) {
        input.is_cut = take_dots(&s);
        SymbolId symbol = input.is_cut ? NONE : Writing_symbol(&s);
        bool is_filler = symbol == NONE && *s.at && strchr(",]", *s.at);
        input.has_marker = symbol == s.g->end ||
                           (symbol == NONE && (Writing_take(&s, "§") || Writing_take(&s, "¬")));
        if (symbol < s.g->end && !Text_equal(Grammar_name(s.g, symbol), "error"))
            PUSH(s.arena, input.symbols, symbol);
        else if (!Grammar_is_terminal(s.g, symbol) && !is_filler && !input.has_marker &&
                 !input.is_cut)
            return (WrittenInput){0};
        s.at += is_filler;
    }
    input.is_readable = *text && !s.at[strspn(s.at, " ]$#")];
    return input;
}

WrittenInput WrittenInput_read(Writing s) {
    return read_input(s, s.at);
}

WrittenStack WrittenStack_read(Writing s, char prefix) {
    WrittenStack stack = {.is_readable = true};
    while (!Writing_at_end(&s) && stack.is_readable) {
        uint32_t number = 0;
        s.at += *s.at == prefix && Rune_is_digit((Rune)s.at[1]);
        const char *start = s.at;
        stack.is_readable =
            !Text_starts(start, "->") && !Text_starts(start, "→") && !Text_starts(start, "⇒");
        stack.is_cut |= take_dots(&s);
        if (s.at > start || Writing_take_empty(&s))
            continue;
        size_t digits = strspn(s.at, "0123456789");
        s.at += digits;
        if (digits > 0 || Writing_number(&s, &number)) {
            PUSH(s.arena, stack.states,
                 digits > 0 ? Text_copy(s.arena, start, digits) : Text_number(s.arena, number));
            continue;
        }
        SymbolId symbol = Writing_symbol(&s);
        const char *word = symbol == NONE ? Writing_word(&s) : NULL;
        if (symbol != NONE && symbol != s.g->end)
            PUSH(s.arena, stack.symbols, symbol);
        else if (word)
            PUSH(s.arena, stack.states, word);
        else if (symbol == NONE)
            Text_next(&s.at);
        stack.is_readable = stack.is_readable && (!word || Text_length(word) == 1);
    }
    return stack;
}

/* Gives the parts of "(a, b, c)", or nothing. A comma that is a terminal has no space behind it. */
static Strings split_configuration(Writing s) {
    Strings parts = {0};
    const char *end = strrchr(s.at, ')');
    if (!Writing_take(&s, "(") || !end || end[1] || !strchr(s.at, ','))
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
    bool has_input = parts.count > 1 && (read_input(s, parts.at[0]).is_readable ||
                                         read_input(s, parts.at[1]).is_readable);
    return has_input ? parts : (Strings){0};
}

/* Gives the parts of "[0, a, 2], c b $, shift 3" or "0 a 2 | c b $ | shift 3", or nothing. */
static Strings split_list(Writing s) {
    const char *stack_end = *s.at == '[' ? strstr(s.at, "],") : NULL;
    Strings parts = {0};
    if (stack_end)
        PUSH(s.arena, parts, Text_copy(s.arena, s.at, (size_t)(stack_end + 1 - s.at)));
    Strings rest =
        Text_split(s.arena, stack_end ? stack_end + 2 : s.at, strstr(s.at, " | ") ? '|' : ',');
    FOR_EACH (const char *, part, rest)
        PUSH(s.arena, parts, Text_trim(s.arena, *part));
    return parts.count > 2 && !strchr(s.at, '{') ? parts : (Strings){0};
}

/* A line of the paper, or one of several configurations in it. */
typedef struct {
    PaperLine cut;
    uint32_t line;
    bool has_input;
} Row;

typedef VEC(Row) Rows;

static bool is_suffix(Symbols end, Symbols whole) {
    return end.count <= whole.count &&
           (end.count == 0 ||
            memcmp(end.at, whole.at + whole.count - end.count, end.count * sizeof(SymbolId)) == 0);
}

typedef struct {
    Writing s;
    Paper *paper;
    Sentences sentences;
} TraceFinder;

static bool may_be_input(const TraceFinder *f, const char *text) {
    WrittenInput input = read_input(f->s, text);
    bool ends_sentence = false;
    FOR_EACH (const Symbols, sentence, f->sentences)
        ends_sentence =
            ends_sentence || (input.symbols.count > 0 && is_suffix(input.symbols, *sentence));
    return input.is_readable &&
           (input.has_marker || ends_sentence || (input.is_cut && input.symbols.count > 0));
}

static void add_row(const TraceFinder *f, Rows *rows, uint32_t line, GridRow cells) {
    Row row = {.cut.is_aligned = f->paper->at[line].is_aligned, .line = line};
    FOR_EACH (const GridCell, cell, cells) {
        Writing s = Writing_at(f->s, cell->text);
        bool has_turnstile = Writing_take(&s, "⊢") || Writing_take(&s, "|-");
        /* Only the number of its step may stand before a configuration. */
        bool is_first =
            row.cut.cells.count == 0 ||
            (row.cut.cells.count == 1 &&
             !row.cut.cells.at[0].text[strspn(row.cut.cells.at[0].text, "0123456789.()")]);
        Strings parts = Writing_at_end(&s) || !is_first ? (Strings){0} : split_configuration(s);
        parts = parts.count == 0 && cells.count == 1 ? split_list(s) : parts;
        row.cut.is_aligned &= parts.count == 0;
        FOR_EACH (const char *, part, parts)
            PUSH(s.arena, row.cut.cells, {.text = *part});
        if (parts.count == 0 && (*s.at || !has_turnstile))
            PUSH(s.arena, row.cut.cells, *cell);
    }
    FOR_EACH (const GridCell, cell, row.cut.cells)
        row.has_input = row.has_input || (row.cut.cells.count > 1 && may_be_input(f, cell->text));
    FOR_EACH (const GridCell, cell, row.cut.cells)
        row.has_input = row.has_input && (*cell->text != '{' || Grammar_find(f->s.g, "{") != NONE);
    PUSH(f->s.arena, *rows, row);
}

/* Several configurations may stand in one line, with a turnstile between them. */
static void add_rows(const TraceFinder *f, Rows *rows, uint32_t line) {
    const char *at = f->paper->at[line].plain;
    if (!strstr(at, ") ⊢") && !strstr(at, ")⊢")) {
        add_row(f, rows, line, f->paper->at[line].cells);
        return;
    }
    while (*at) {
        const char *end = strstr(at + 1, "⊢");
        end = end ? end : at + strlen(at);
        const char *opening = memchr(at, '(', (size_t)(end - at));
        if (opening)
            add_row(f, rows, line,
                    (GridRow){&(GridCell){.text = Text_trim(f->s.arena,
                                                            Text_copy(f->s.arena, opening,
                                                                      (size_t)(end - opening)))},
                              1, 0});
        at = end;
    }
}

/* A row whose input is garbled or used up still has a stack. */
static bool goes_on(const TraceFinder *f, const Row *last, const Row *row) {
    bool is_next =
        row->line <= last->line + 1 || *Text_skip_spaces(f->paper->at[row->line - 1].text);
    bool has_shape = row->cut.is_aligned ? last->cut.is_aligned && row->cut.cells.count > 1
                                         : row->cut.cells.count + 1 >= last->cut.cells.count &&
                                               row->cut.cells.count <= last->cut.cells.count + 1;
    if (row->has_input || !has_shape || !is_next)
        return row->has_input && has_shape &&
               (is_next || (last->has_input && row->line <= last->line + 2));
    for (uint32_t i = 0; i < MIN(row->cut.cells.count, 2); i++) {
        WrittenStack stack = WrittenStack_read(Writing_at(f->s, row->cut.cells.at[i].text), 0);
        if (stack.is_readable && stack.symbols.count + stack.states.count > 0)
            return true;
    }
    return false;
}

/* What the cells of one column are, counted. */
typedef struct {
    Strings cells;
    uint32_t inputs; /* strings of terminals that are left over from the one above */
    uint32_t markers;
    bool shrinks;
    uint32_t stacks;
    uint32_t with_symbols;
    uint32_t with_nonterminals;
    uint32_t with_states;
    uint32_t lone_symbols;
    uint32_t lone_numbers;
    uint32_t steps; /* numbers that are one more than the one above */
    uint32_t moves;
    uint32_t words;
    bool begins_stack; /* its first cell is a parser's stack at the start */
    bool only_grows;   /* as an output does, which is made of numbers */
    bool is_used;
} Column;

typedef VEC(Column) Columns;

static void count_inputs(Writing s, Column *c) {
    WrittenInput above = {0};
    FOR_EACH (const char *, cell, c->cells) {
        WrittenInput input = read_input(s, *cell);
        bool is_left_over =
            !above.is_readable || above.is_cut || is_suffix(input.symbols, above.symbols);
        c->inputs += input.is_readable && is_left_over;
        c->markers += input.is_readable && input.has_marker;
        c->shrinks |=
            input.is_readable && is_left_over && input.symbols.count < above.symbols.count;
        above = input;
    }
}

static void count_stacks(Writing s, Column *c) {
    uint32_t step = NONE;
    FOR_EACH (const char *, cell, c->cells) {
        WrittenStack stack = WrittenStack_read(Writing_at(s, *cell), 0);
        uint32_t number = NONE;
        bool has_nonterminal = false;
        FOR_EACH (const SymbolId, symbol, stack.symbols)
            has_nonterminal = has_nonterminal || Grammar_is_nonterminal(s.g, *symbol);
        c->stacks += stack.is_readable && **cell;
        c->with_symbols += stack.is_readable && stack.symbols.count > 0;
        c->with_nonterminals += stack.is_readable && has_nonterminal;
        c->with_states += stack.is_readable && stack.states.count > 0;
        c->lone_symbols += Grammar_is_nonterminal(s.g, Grammar_find(s.g, *cell));
        if (stack.states.count == 1 && stack.symbols.count <= 2 * (size_t)(**cell == '(') &&
            Text_to_number(stack.states.at[0], &number))
            c->steps += number == step + 1;
        c->lone_numbers += number != NONE;
        step = number;
        if (cell == c->cells.at)
            c->begins_stack = stack.is_readable && stack.symbols.count <= 1 &&
                              has_nonterminal == (stack.symbols.count == 1) &&
                              (stack.states.count == 0 || !has_nonterminal || strstr(*cell, "₁"));
    }
}

static void count_moves(Writing s, Column *c) {
    size_t size = 0;
    c->only_grows = true;
    FOR_EACH (const char *, cell, c->cells) {
        WrittenAction action;
        Writing word = Writing_at(s, *cell);
        c->moves += strstr(*cell, "->") || strstr(*cell, "→") ||
                    (Writing_lr_action(&word, &action) && action.verb != VERB_GOTO);
        c->words += !WrittenStack_read(Writing_at(s, *cell), 0).is_readable;
        word.at = *cell;
        Writing_take_empty(&word);
        word.at += strspn(word.at, "-");
        bool is_cut = strstr(word.at, "…");
        c->only_grows =
            c->only_grows &&
            (is_cut || (!word.at[strspn(word.at, "0123456789 ,()")] && strlen(word.at) >= size));
        size = is_cut ? 1 : strlen(word.at);
    }
    c->only_grows = c->only_grows && size > 0;
}

static Columns columns_of(Writing s, Rows rows) {
    const PaperLine *widest = &rows.at[0].cut;
    FOR_EACH (const Row, row, rows)
        widest = row->cut.cells.count > widest->cells.count ? &row->cut : widest;
    Columns columns = {NEW_ARRAY(s.arena, Column, widest->cells.count), widest->cells.count, 0};
    FOR_EACH (const Row, row, rows) {
        Strings cells = PaperLine_under(s.arena, &row->cut, widest);
        for (uint32_t i = 0; i < cells.count; i++)
            PUSH(s.arena, columns.at[i].cells, cells.at[i]);
    }
    FOR_EACH (Column, c, columns) {
        count_inputs(s, c);
        count_stacks(s, c);
        count_moves(s, c);
        c->is_used = (rows.count > 1 || columns.count > 4) && c->lone_numbers == rows.count &&
                     3 * c->steps >= 2 * (rows.count - 1) && c->stacks == rows.count &&
                     c == columns.at && columns.count > 2 && (c->steps > 1 || columns.count > 3);
    }
    return columns;
}

static bool is_sentence(const TraceFinder *f, WrittenInput input) {
    FOR_EACH (const Symbols, sentence, f->sentences)
        if (input.is_readable && (input.is_cut || Indices_equal(input.symbols, *sentence)))
            return true;
    return false;
}

/* Of equals the one further right wins, since a stack that holds only terminals looks like it. */
static Column *input_column(const TraceFinder *f, Columns columns) {
    Column *best = NULL;
    uint32_t most = 0;
    FOR_EACH (Column, c, columns) {
        uint32_t rows = c->cells.count;
        bool begins_right = is_sentence(f, read_input(f->s, c->cells.at[0]));
        uint32_t score =
            c->inputs + c->markers + (begins_right ? rows : 0) + (c->shrinks ? rows : 0);
        if (2 * c->inputs >= rows &&
            (begins_right ||
             (c->shrinks && rows > 2 && 2 * c->markers > rows && 3 * c->inputs > 2 * rows)) &&
            score >= most) {
            best = c;
            most = score;
        }
    }
    return best;
}

typedef enum {
    ROLE_SYMBOLS,
    ROLE_OUTPUT,
    ROLE_STATES,
    ROLE_ACTION,
    ROLE_ASIDE,
    COLUMN_ROLES
} ColumnRole;

/* Says how well a column suits a role. Zero is not at all. */
static uint32_t fitness(const Column *c, ColumnRole role, bool is_left_of_input) {
    uint32_t rows = c->cells.count;
    bool is_stack = 2 * c->stacks >= rows && (is_left_of_input || c->begins_stack);
    switch (role) {
    case ROLE_SYMBOLS:
        return is_stack && (c->with_symbols > 0 || (c->with_states == 0 && *c->cells.at[0]))
                   ? 1U + (c->with_symbols > 0) + (c->with_nonterminals > 0)
                   : 0;
    case ROLE_OUTPUT:
        return c->only_grows && !is_left_of_input && c->with_states < rows;
    case ROLE_STATES:
        return is_stack && 3 * c->with_states >= 2 * rows && c->moves == 0;
    case ROLE_ACTION:
        return 2 * c->moves + c->words;
    default:
        return is_left_of_input ? 0 : c->moves;
    }
}

/* Gives the first of the free columns that suit the role best, or NULL. */
static const Column *take_column(Columns columns, const Column *input, ColumnRole role) {
    Column *best = NULL;
    FOR_EACH (Column, c, columns)
        if (!c->is_used && c != input &&
            fitness(c, role, c < input) > (best ? fitness(best, role, best < input) : 0))
            best = c;
    if (best)
        best->is_used = true;
    return best;
}

static const char *cell_of(const Column *c, uint32_t row) {
    return c ? c->cells.at[row] : NULL;
}

/* A trace ends where the whole of a sentence is to be read again. */
static void add_blocks(const TraceFinder *f, Rows rows, const Column *input,
                       const Column *const *roles, TraceBlocks *blocks) {
    Arena *arena = f->s.arena;
    for (uint32_t i = 0; i < rows.count; i++) {
        TraceCells cells = {cell_of(roles[ROLE_SYMBOLS], i), cell_of(roles[ROLE_STATES], i),
                            cell_of(roles[ROLE_ACTION], i), cell_of(roles[ROLE_OUTPUT], i),
                            read_input(f->s, input->cells.at[i])};
        if (roles[ROLE_ASIDE])
            cells.action = Text_trim(
                arena, Text_format(arena, "%s  %s", cells.action, cell_of(roles[ROLE_ASIDE], i)));
        if (!*input->cells.at[i])
            cells.input.is_readable = true;
        if (i == 0 ||
            (f->sentences.count > 1 && is_sentence(f, cells.input) && !cells.input.is_cut &&
             !is_suffix(cells.input.symbols, LAST(LAST(*blocks).rows).input.symbols)))
            PUSH(arena, *blocks, {0});
        PUSH(arena, LAST(*blocks).rows, cells);
        PUSH(arena, LAST(*blocks).lines, rows.at[i].line);
        f->paper->at[rows.at[i].line].content = CONTENT_TRACE;
    }
}

/* Only a stack with the start symbol on it may stand behind the input. */
static bool begins_as_stack(const Column *c, const Column *input) {
    return c && c->begins_stack && (c < input || c->with_nonterminals > 0);
}

/* The head of a trace stands right above it, and names no state and no symbol. */
static void take_head(const TraceFinder *f, TraceBlock *block) {
    uint32_t head = Paper_head_above(f->paper, block->lines.at[0]);
    if (head == NONE || f->paper->at[head].cells.count < 2)
        return;
    FOR_EACH (const GridCell, cell, f->paper->at[head].cells)
        if (Rune_is_digit((Rune)*cell->text) ||
            Grammar_is_nonterminal(f->s.g, Grammar_find(f->s.g, cell->text)))
            return;
    f->paper->at[head].content = CONTENT_WORKING;
    PUSH(f->s.arena, block->lines, head);
}

static bool read_block(const TraceFinder *f, Rows rows, TraceBlocks *blocks) {
    Columns columns = columns_of(f->s, rows);
    const Column *input = input_column(f, columns);
    const Column *roles[COLUMN_ROLES] = {0};
    for (ColumnRole role = 0; input && role < COLUMN_ROLES; role++)
        roles[role] = take_column(columns, input, role);
    bool has_stack = roles[ROLE_STATES] ||
                     (roles[ROLE_SYMBOLS] && roles[ROLE_SYMBOLS]->lone_symbols < rows.count);
    bool has_moves = roles[ROLE_ACTION] && roles[ROLE_ACTION]->moves > 0;
    /* So short a trace is told from a table only by its first stack and its end markers. */
    bool is_short = input && (!input->shrinks || rows.count <= 2);
    bool begins = input && (begins_as_stack(roles[ROLE_SYMBOLS], input) ||
                            begins_as_stack(roles[ROLE_STATES], input));
    bool is_plain = input && has_stack && input->inputs == rows.count &&
                    (has_moves || (begins && input->markers == rows.count));
    if (!input || !(is_short ? is_plain : has_stack || has_moves))
        return false;
    uint32_t first = blocks->count;
    add_blocks(f, rows, input, roles, blocks);
    take_head(f, &blocks->at[first]);
    return true;
}

TraceBlocks TraceBlocks_read(Writing s, Paper *paper, Sentences sentences) {
    TraceFinder f = {s, paper, sentences};
    TraceBlocks blocks = {0};
    Rows rows = {0};
    for (uint32_t line = 0; line < paper->count; line++)
        if (*paper->at[line].plain && PaperLine_is_free(&paper->at[line]))
            add_rows(&f, &rows, line);
    for (uint32_t first = 0, end = 1; first < rows.count; first = end++) {
        if (!rows.at[first].has_input)
            continue;
        while (end < rows.count && goes_on(&f, &rows.at[end - 1], &rows.at[end]))
            end++;
        read_block(&f, (Rows){rows.at + first, end - first, 0}, &blocks);
    }
    return blocks;
}
