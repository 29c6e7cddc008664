#include "read/answer/typed_actions.h"

#include "base/text.h"

static const char *const TABLE_WORDS[] = {"action", "goto", "M", NULL};
static const char *const ON_WORDS[] = {"on", "under", "for", "pe", "sub", "pentru", NULL};
static const char *const AND_WORDS[] = {"and", "și", "si", NULL};
static const char *const ALL_WORDS[] = {"all", "everywhere", "toate", "peste tot", NULL};

/* Reads one action. A shift that names no state gets the number NONE. */
static bool scan_action(Typing *t, Part *part) {
    Writing next = t->s;
    WrittenAction action;
    if (!(t->form.top_down ? Writing_ll_action(&next, t->form.lhs, &action)
                           : Writing_lr_action(&next, &action)))
        return false;
    *part = (Part){.verb = action.verb};
    if (action.verb == VERB_REDUCE || action.verb == VERB_PREDICT)
        part->number = action.production;
    if (action.verb == VERB_SHIFT && !*action.state)
        part->number = NONE;
    else if (*action.state && !Text_to_number(action.state, &part->number))
        return false;
    t->s = next;
    return true;
}

static bool scan_whole_action(Typing *t, Part *part) {
    Typing trial = *t;
    bool is_whole = scan_action(&trial, part) && (part->verb != VERB_SHIFT || part->number != NONE);
    t->s = is_whole ? trial.s : t->s;
    return is_whole;
}

static void want_action(Typing *t) {
    Typing_stumble(t, t->form.top_down ? _("an action")
                                       : _("an action with its number, such as s5 or r2"));
}

static bool scan_column(Typing *t, Parts *columns) {
    Writing next = t->s;
    Part column = {.id = Writing_symbol(&next)};
    if (column.id != NONE && !t->form.top_down &&
        (t->form.by_state || Grammar_is_nonterminal(next.g, column.id)))
        t->s = next;
    else if (Writing_terminals(&t->s, &column.string))
        column.id = 0;
    else
        return false;
    PUSH(next.arena, *columns, column);
    return true;
}

static void add_entries(Typing *t, Parts columns, Part action) {
    FOR_EACH (Part, column, columns) {
        bool is_goto = column->string.length == 0 && column->id != NONE;
        column->verb = is_goto && action.verb == VERB_SHIFT ? VERB_GOTO : action.verb;
        column->number = action.number;
        if (action.verb != VERB_ERROR)
            Typing_add(t, *column);
    }
}

/* Reads the name of a cell: "ACTION[0, id] =", or "M[A, a] =" either way round. */
static bool scan_cell(Typing *t, Parts *columns) {
    Typing trial = *t;
    Writing *s = &trial.s;
    Parts found = {0};
    if (!Writing_take_word(s, TABLE_WORDS) || !(Writing_take(s, "[") || Writing_take(s, "(")))
        return false;
    if (t->form.top_down ? !scan_column(&trial, &found) : !Writing_state(s))
        Writing_symbol(s);
    if (!Writing_take(s, ",") ||
        (found.count == 0 ? !scan_column(&trial, &found) : Writing_symbol(s) == NONE) ||
        !(Writing_take(s, "]") || Writing_take(s, ")")))
        return false;
    Writing_take(s, "=");
    t->s = *s;
    *columns = found;
    return true;
}

static bool is_at_action(Typing t) {
    Part action;
    if (!Writing_take(&t.s, ":") && !Writing_take_arrow(&t.s))
        Writing_take(&t.s, "=");
    return scan_whole_action(&t, &action);
}

static bool is_at_column(Typing t) {
    return Writing_symbol(&t.s) != NONE;
}

/* Tells whether another column follows. What could be a column or an action counts as a column
 * first. */
static bool has_more_columns(Typing *t) {
    Typing next = *t;
    if (Typing_take_separator(&next, ",/") && (!is_at_column(*t) || !Typing_otherwise(t))) {
        t->s = next.s;
        return true;
    }
    return !is_at_action(*t) || (is_at_column(*t) && !Typing_otherwise(t));
}

/* Reads the columns behind an action, as in "c and $", "c/$" or "ab, ac". One after a comma may
 * also begin the next entry. */
static void scan_columns_behind(Typing *t, Parts *columns) {
    while (scan_column(t, columns)) {
        Typing next = *t;
        if (Writing_take_word(&next.s, AND_WORDS) || Typing_take_separator(&next, "/")) {
            t->s = next.s;
            continue;
        }
        Writing_take(&next.s, ",");
        if (!is_at_column(next) || Typing_otherwise(t))
            return;
        t->s = next.s;
    }
}

/* Reads the columns before an action, as in "a", "c/$" or "+ ) $". */
static bool scan_columns(Typing *t, Parts *columns) {
    while (scan_column(t, columns) && has_more_columns(t))
        continue;
    if (!Writing_take(&t->s, ":") && !Writing_take_arrow(&t->s))
        Writing_take(&t->s, "=");
    return columns->count > 0;
}

/* Gives the columns of an LR(0) action that is written once for the whole row. */
static Parts whole_row(const Typing *t) {
    Parts columns = {0};
    if (t->form.by_state)
        PUSH(t->s.arena, columns, {.id = NONE});
    for (SymbolId terminal = 0; !t->form.by_state && terminal <= t->s.g->end; terminal++)
        PUSH(t->s.arena, columns, {.string = {1, {terminal}}});
    return columns;
}

/* Reads "s5 on id"; and in LR(0), "r3" or "shift" alone. */
static bool scan_action_first(Typing *t) {
    Typing trial = *t;
    Parts columns = {0};
    Part action;
    Writing_take_word(&trial.s, ALL_WORDS);
    if (t->form.by_state &&
        Writing_take_word(&trial.s, (const char *const[]){"shift", "deplasare", NULL})) {
        action = (Part){.verb = VERB_SHIFT};
        columns = whole_row(t);
    } else if (!scan_whole_action(&trial, &action)) {
        return false;
    } else if (Writing_take_word(&trial.s, ON_WORDS) || Writing_take(&trial.s, ":")) {
        scan_columns_behind(&trial, &columns);
    } else if (t->form.fills_row &&
               (action.verb == VERB_REDUCE || (t->form.by_state && action.verb == VERB_ACCEPT))) {
        Writing_take_word(&trial.s, ALL_WORDS);
        columns = whole_row(t);
    }
    if (columns.count == 0 || (is_at_column(*t) && !Typing_otherwise(t)))
        return false;
    t->s = trial.s;
    add_entries(t, columns, action);
    Typing_take_separator(t, "/");
    return true;
}

static void read_columns_first(Typing *t) {
    Parts columns = {0};
    Part action = {0};
    if (!scan_cell(t, &columns) && !scan_columns(t, &columns))
        Typing_stumble(t, _("the name of a column"));
    else if (!scan_whole_action(t, &action))
        want_action(t);
    add_entries(t, columns, action);
    while (*t->s.at == '/' && Typing_take_separator(t, "/") && scan_whole_action(t, &action))
        add_entries(t, columns, action);
}

/* Reads entries that are given from left to right without their columns, as in "s36 s47 5". */
static bool scan_bare_entries(Typing *t) {
    Typing trial = *t;
    Part action = {0};
    for (uint32_t place = 0; Typing_goes_on(&trial); place += !Writing_take(&trial.s, "/")) {
        if (!scan_whole_action(&trial, &action))
            return false;
        action.id = ANY_COLUMN;
        action.string.at[0] = place;
        Typing_add(&trial, action);
        Writing_take(&trial.s, ",");
    }
    /* One reduction alone fills an LR(0) row. */
    if (t->form.top_down || t->form.by_state ||
        (t->form.fills_row && trial.typed.parts.count == 1 && action.verb == VERB_REDUCE) ||
        (is_at_column(*t) && !Typing_otherwise(t)))
        return false;
    *t = trial;
    return true;
}

void Typing_read_row(Typing *t) {
    if (scan_bare_entries(t))
        return;
    while (Typing_goes_on(t)) {
        if (!scan_action_first(t))
            read_columns_first(t);
        Typing_take_list_sign(t);
    }
}

void Typing_read_move(Typing *t) {
    Part part = {0};
    if (!(t->form.by_state ? scan_action : scan_whole_action)(t, &part) || part.verb == VERB_GOTO)
        want_action(t);
    if (part.verb == VERB_MATCH)
        part.number = Writing_symbol(&t->s);
    if (part.verb == VERB_REDUCE && Typing_goes_on(t))
        t->typed.trouble = _("Give the reduction alone; its goto is the next question.");
    Typing_add(t, part);
}
