#include "read/regular/machine_text.h"

#include "base/translation.h"
#include "read/markup/xml.h"

static const char *const START_MARKS[] = {"→", "->", "=>", "⇒", NULL};
static const char *const ACCEPT_MARKS[] = {"*", "∗", "\\*", NULL};
static const char *const EMPTY_LETTERS[] = {"ε", "λ", "ϵ", "eps", "epsilon", "lambda", "", NULL};
static const char *const NO_STATES[] = {"-", "--", "—", "–", "∅", "Ø", "{}", "", NULL};
static const char *const START_WORDS[] = {"start", "initial", NULL};
static const char *const ACCEPT_WORDS[] = {"final", "finals", "accept", "accepting", NULL};
static const char *const DELTAS[] = {"δ(", "delta(", NULL};

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    uint32_t errors; /* that there were before */
    Machine *m;
    Pool states;
    Pool letters;
    Pool arcs;
} Builder;

static Builder begin(Arena *arena, Diagnostics *diagnostics) {
    Builder b = {arena,
                 diagnostics,
                 diagnostics->errors,
                 NEW(arena, Machine),
                 Pool_make(arena),
                 Pool_make(arena),
                 Pool_make(arena)};
    b.m->start = NONE;
    return b;
}

static MachineStateId state_named(Builder *b, const char *name) {
    MachineStateId state = Pool_intern_text(&b->states, name);
    if (state == b->m->names.count)
        Machine_add_state(b->arena, b->m, Text_printable(b->arena, name), NONE);
    return state;
}

static Letter letter_named(Builder *b, const char *name) {
    if (Text_among(name, EMPTY_LETTERS))
        return NONE;
    Letter letter = Pool_intern_text(&b->letters, name);
    if (letter == b->m->letters.count)
        PUSH(b->arena, b->m->letters, Text_printable(b->arena, name));
    return letter;
}

static void add_arc(Builder *b, Arc arc) {
    if (Pool_add(&b->arcs, &arc, sizeof arc))
        PUSH(b->arena, b->m->arcs, arc);
}

static void set_accepting(Builder *b, MachineStateId state) {
    b->m->accepts.at[state] = 0;
}

static void set_start(Builder *b, MachineStateId state, Place place) {
    if (b->m->start != NONE && b->m->start != state)
        Diagnostics_error(b->diagnostics, place, _("Add a new one, with ε edges to both."),
                          _("this is a second start state"));
    b->m->start = state;
}

static const Machine *finish(Builder *b, Place place) {
    if (b->m->start == NONE && b->diagnostics->errors == b->errors)
        Diagnostics_error(b->diagnostics, place,
                          _("Mark it with → in a table, or add a line such as: start q0"),
                          _("the automaton has no start state"));
    Machine_index(b->arena, b->m);
    return b->diagnostics->errors == b->errors ? b->m : NULL;
}

/* Cuts at the separators, and leaves out the empty parts. */
static Strings words_of(Arena *arena, const char *text, const char *separators) {
    Strings words = {0};
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        PUSH(arena, words, Text_copy(arena, text, strcspn(text, separators)));
        text += strlen(LAST(words));
    }
    return words;
}

static Strings members_of(Arena *arena, const char *text) {
    return Text_among(Text_trim(arena, text), NO_STATES) ? (Strings){0}
                                                         : words_of(arena, text, "{}, \t");
}

/* A state may be named by a set, as in {0, 1}, whose spaces do not count. */
static const char *tight(Arena *arena, const char *name) {
    return Text_join(arena, words_of(arena, name, " \t"), "");
}

bool MachineText_marks_start(const char *cell) {
    return Text_starts_any(Text_skip_spaces(cell + Text_starts_any(cell, ACCEPT_MARKS)),
                           START_MARKS) > 0;
}

static MachineStateId read_row_name(Builder *b, const MachineRow *row) {
    const char *name = tight(b->arena, row->cells.at[0]);
    bool is_start = MachineText_marks_start(name);
    bool accepts = false;
    for (size_t size = 1; size > 0; name += size) {
        size = Text_starts_any(name, ACCEPT_MARKS);
        accepts |= size > 0;
        size = size > 0 ? size : Text_starts_any(name, START_MARKS);
    }
    accepts |= Text_ends(name, "*");
    name = Text_copy(b->arena, name, strlen(name) - Text_ends(name, "*"));
    if (!*name || Pool_find_text(&b->states, name) != NONE)
        Diagnostics_error(b->diagnostics, row->place,
                          _("Give each state one row, and a name of its own."),
                          _("this row names no new state"));
    MachineStateId state = state_named(b, name);
    if (is_start)
        set_start(b, state, row->place);
    if (accepts)
        set_accepting(b, state);
    return state;
}

static void read_cell(Builder *b, Arc arc, const char *cell, Place place) {
    arc.to = Pool_find_text(&b->states, tight(b->arena, cell));
    if (arc.to != NONE) {
        add_arc(b, arc);
        return;
    }
    Strings targets = members_of(b->arena, cell);
    FOR_EACH (const char *, target, targets) {
        arc.to = Pool_find_text(&b->states, *target);
        if (arc.to == NONE)
            Diagnostics_error(b->diagnostics, place,
                              _("Give each state one row, and a name of its own."),
                              _("the state %s has no row"), *target);
        else
            add_arc(b, arc);
    }
}

const Machine *MachineText_read_table(Arena *arena, MachineRows rows, Diagnostics *diagnostics) {
    Builder b = begin(arena, diagnostics);
    assert(rows.at);
    /* A blank corner may have left no cell in the head. */
    Strings head = {0};
    if (rows.count > 1 && rows.at[0].cells.count + 1 == rows.at[1].cells.count)
        PUSH(arena, head, "");
    FOR_EACH (const char *, cell, rows.at[0].cells)
        PUSH(arena, head, *cell);
    Indices states = {0};
    for (uint32_t row = 1; row < rows.count; row++)
        PUSH(arena, states, read_row_name(&b, &rows.at[row]));
    for (uint32_t row = 0; row < states.count; row++) {
        const MachineRow *own = &rows.at[row + 1];
        assert(head.at || head.count == 0);
        if (own->cells.count != head.count)
            Diagnostics_error(diagnostics, own->place, _("Write - where there is no edge."),
                              _("this row has not as many cells as the head"));
        for (uint32_t column = 1; column < head.count && own->cells.count == head.count; column++)
            if (*head.at[column] && !strchr(head.at[column], ' '))
                read_cell(&b, (Arc){states.at[row], letter_named(&b, head.at[column]), NONE},
                          own->cells.at[column], own->place);
    }
    return finish(&b, rows.at[0].place);
}

/* Without bars, spaces part the cells; but not within braces, or behind a mark. */
static Strings cells_of(Arena *arena, const char *line) {
    Strings cells = {0};
    if (strchr(line, '|')) {
        cells = Text_split(arena, line + (*line == '|' && Text_ends(line, "|")), '|');
        cells.count -= *line == '|' && Text_ends(line, "|");
        FOR_EACH (const char *, cell, cells)
            *cell = Text_trim(arena, *cell);
        return cells;
    }
    Strings words = words_of(arena, line, " \t");
    bool goes_on = false;
    FOR_EACH (const char *, word, words) {
        const char *before = goes_on ? POP(cells) : "";
        PUSH(arena, cells, Text_format(arena, "%s%s", before, *word));
        const char *cell = LAST(cells);
        goes_on = (strchr(cell, '{') && !strchr(cell, '}')) || Text_ends(cell, ",") ||
                  (cells.count == 1 && !cell[strspn(cell, "->=*→⇒∗")]);
    }
    return cells;
}

static MachineRows rows_of(Arena *arena, Phrases lines) {
    MachineRows rows = {0};
    FOR_EACH (const Phrase, line, lines)
        if (line->text[strspn(line->text, "-+|:= ")])
            PUSH(arena, rows, {cells_of(arena, line->text), line->place});
    return rows;
}

static bool is_table(Arena *arena, Phrases lines) {
    MachineRows rows = rows_of(arena, lines);
    bool has_start = false;
    bool has_accepting = false;
    FOR_EACH (const MachineRow, row, rows) {
        const char *name = row->cells.count > 1 ? row->cells.at[0] : "";
        bool is_start = row > rows.at && MachineText_marks_start(name);
        has_start |= is_start;
        has_accepting |= row > rows.at && strchr(name, '*');
        for (uint32_t i = is_start; i < row->cells.count; i++)
            if (Text_has_any(row->cells.at[i], START_MARKS) || strstr(row->cells.at[i], "::="))
                return false;
    }
    return has_start && has_accepting;
}

/* Reads "p -a-> q" and "p a q". Gives the three parts, or else fewer or more. */
static Strings edge_of(Arena *arena, const char *line) {
    const char *head = strstr(line, "->") ? strstr(line, "->") : strstr(line, "→");
    const char *tail = strchr(line, '-');
    if (!head)
        return words_of(arena, line, " \t");
    Strings parts = {0};
    if (tail && tail + strspn(tail, "-") < head) {
        PUSH(arena, parts, Text_trim(arena, Text_copy(arena, line, (size_t)(tail - line))));
        tail += strspn(tail, "-");
        PUSH(arena, parts,
             Text_trim(arena,
                       Text_copy(arena, tail, MIN((size_t)(head - tail), strcspn(tail, "-")))));
        PUSH(arena, parts, Text_trim(arena, head + Text_starts_any(head, START_MARKS)));
    }
    return parts;
}

static const char *first_word(Arena *arena, const char *line) {
    return Text_copy(arena, line, strcspn(line, " \t:="));
}

bool MachineText_is_evident(Arena *arena, Phrases lines) {
    uint32_t starts = 0;
    uint32_t accepts = 0;
    uint32_t edges = 0;
    FOR_EACH (const Phrase, line, lines) {
        if (Text_starts_any(line->text, DELTAS) && strchr(line->text, ',') &&
            strchr(line->text, '='))
            return true;
        bool is_rule = Text_has_any(line->text, START_MARKS) || strstr(line->text, "::=");
        Strings edge = edge_of(arena, line->text);
        starts += !is_rule && Text_among(first_word(arena, line->text), START_WORDS);
        accepts += !is_rule && Text_among(first_word(arena, line->text), ACCEPT_WORDS);
        edges += edge.count == 3 && !strpbrk(line->text, ":=|");
    }
    return (starts == 1 && accepts > 0 && edges > 0 &&
            starts + accepts + 2 * edges > lines.count) ||
           is_table(arena, lines);
}

static void add_edges(Builder *b, const char *from, Strings letters, const char *to) {
    MachineStateId state = state_named(b, from);
    Strings targets = members_of(b->arena, to);
    FOR_EACH (const char *, letter, letters) {
        Letter on = letter_named(b, *letter);
        FOR_EACH (const char *, target, targets)
            add_arc(b, (Arc){state, on, state_named(b, *target)});
    }
}

/* Reads a line that names the states, the letters, the start or the accepting states. */
static bool read_declaration(Builder *b, Phrase line) {
    const char *key = first_word(b->arena, line.text);
    const char *rest = Text_skip_spaces(line.text + strlen(key));
    bool has_sign = *rest == '=' || *rest == ':';
    Strings names = members_of(b->arena, rest + has_sign);
    bool is_start =
        Text_among(key, START_WORDS) ||
        (has_sign && Text_among(key, (const char *const[]){"q0", "q₀", "s", "s0", NULL}));
    bool accepts = Text_among(key, ACCEPT_WORDS) || (has_sign && Text_equal(key, "F"));
    bool is_alphabet =
        has_sign && Text_among(key, (const char *const[]){"Σ", "sigma", "alphabet", NULL});
    if (!is_start && !accepts && !is_alphabet &&
        !(has_sign && Text_among(key, (const char *const[]){"Q", "states", NULL})))
        return false;
    FOR_EACH (const char *, name, names) {
        if (is_alphabet)
            letter_named(b, *name);
        else if (is_start)
            set_start(b, state_named(b, *name), line.place);
        else if (accepts)
            set_accepting(b, state_named(b, *name));
        else
            state_named(b, *name);
    }
    return true;
}

static void read_line(Builder *b, Phrase line) {
    const char *inside = line.text + Text_starts_any(line.text, DELTAS);
    const char *equals = strrchr(line.text, '=');
    const char *close = strrchr(line.text, ')');
    const char *comma = strchr(inside, ',');
    Strings edge = edge_of(b->arena, line.text);
    if (inside > line.text && comma && close && equals && comma < close && close < equals) {
        const char *letter =
            Text_trim(b->arena, Text_copy(b->arena, comma + 1, (size_t)(close - comma - 1)));
        add_edges(b, Text_trim(b->arena, Text_copy(b->arena, inside, (size_t)(comma - inside))),
                  (Strings){&letter, 1, 0}, equals + 1);
    } else if (read_declaration(b, line)) {
        return;
    } else if (edge.count == 3 && *edge.at[0]) {
        add_edges(b, edge.at[0],
                  edge.at[1][0] == ',' ? (Strings){edge.at + 1, 1, 0}
                                       : words_of(b->arena, edge.at[1], ", "),
                  edge.at[2]);
    } else {
        Diagnostics_error(b->diagnostics, line.place,
                          _("Write an edge as p -a-> q, or as δ(p, a) = q."),
                          _("this line is no part of an automaton"));
    }
}

const Machine *MachineText_read(Arena *arena, Phrases lines, Diagnostics *diagnostics) {
    if (is_table(arena, lines))
        return MachineText_read_table(arena, rows_of(arena, lines), diagnostics);
    Builder b = begin(arena, diagnostics);
    FOR_EACH (const Phrase, line, lines)
        read_line(&b, *line);
    if (b.m->start == NONE && b.m->names.count > 0) {
        b.m->start = 0;
        Diagnostics_warn(diagnostics, lines.at[0].place,
                         _("Mark it with → in a table, or add a line such as: start q0"),
                         _("%s is taken for the start state, since it comes first"),
                         b.m->names.at[0]);
    }
    return finish(&b, lines.at[0].place);
}

static const char *text_in(const XmlEvent *element, const char *name) {
    const XmlEvent *inner = XmlEvent_find(element, name);
    return inner && inner[1].kind == XML_SAYS ? inner[1].text : "";
}

static void read_transition(Builder *b, const Pool *ids, const XmlEvent *event, Place place) {
    MachineStateId from = Pool_find_text(ids, Text_trim(b->arena, text_in(event, "from")));
    MachineStateId to = Pool_find_text(ids, Text_trim(b->arena, text_in(event, "to")));
    const char *label = text_in(event, "read");
    if (from == NONE || to == NONE || Text_length(label) > 1)
        Diagnostics_error(b->diagnostics, place, _("Give each letter an edge of its own."),
                          _("this edge lacks a state, or reads more than one letter"));
    else
        add_arc(b, (Arc){from, letter_named(b, label), to});
}

const Machine *MachineText_read_jflap(Arena *arena, const char *file, const char *text,
                                      Diagnostics *diagnostics) {
    Builder b = begin(arena, diagnostics);
    XmlEvents events = {0};
    const char *trouble = Xml_read(arena, (Bytes){text, strlen(text)}, &events);
    if (trouble) {
        Diagnostics_error(diagnostics, (Place){.file = file}, _("Save it again in JFLAP."), "%s",
                          trouble);
        return NULL;
    }
    Pool ids = Pool_make(arena);
    FOR_EACH (const XmlEvent, event, events) {
        const char *id = event->kind == XML_OPENS ? XmlEvent_attribute(event, "id") : "";
        if (!XmlEvent_is(event, XML_OPENS, "state") || !Pool_add(&ids, id, strlen(id)))
            continue;
        const char *name =
            *XmlEvent_attribute(event, "name") ? XmlEvent_attribute(event, "name") : id;
        while (Pool_find_text(&b.states, name) != NONE)
            name = Text_format(arena, "%s'", name);
        MachineStateId state = state_named(&b, name);
        if (XmlEvent_find(event, "initial"))
            set_start(&b, state, (Place){file, event->line, NULL, 0});
        if (XmlEvent_find(event, "final"))
            set_accepting(&b, state);
    }
    FOR_EACH (const XmlEvent, event, events)
        if (XmlEvent_is(event, XML_OPENS, "transition"))
            read_transition(&b, &ids, event, (Place){file, event->line, NULL, 0});
    return finish(&b, (Place){.file = file});
}
