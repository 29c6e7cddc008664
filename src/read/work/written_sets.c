#include "read/work/written_sets.h"

#include "read/answer/typed.h"
#include "read/text/spellings.h"

enum { MOST_REFERENCES = 4 };

typedef struct {
    Writing s;
    SetStatements all;
    SetKind kind;
    Parts right;
    const char *odd_sign;
    bool has_referred;
} SetText;

/* Spells out "1-4" or "a..d", if each character between them is a terminal. */
static const char *spelt_range(Writing s, const char *piece) {
    size_t size = strlen(piece);
    const char *middle =
        size > 2 ? Text_trim(s.arena, Text_copy(s.arena, piece + 1, size - 2)) : "";
    if (!Text_among(middle, (const char *const[]){"-", "--", "..", "...", "…", "~", NULL}) ||
        piece[0] >= piece[size - 1])
        return NULL;
    Strings members = {0};
    for (char c = piece[0]; c <= piece[size - 1] && c > 0; c++) {
        PUSH(s.arena, members, Text_copy(s.arena, &c, 1));
        if (Grammar_find_terminal(s.g, LAST(members)) == NONE)
            return NULL;
    }
    return Text_join(s.arena, members, ", ");
}

/* A sign that is no symbol stands for ε in FIRST, and for the end marker in any other set. */
static const char *spelt_piece(SetText *t, const char *piece) {
    Writing s = Writing_at(t->s, piece);
    SymbolId symbol = Writing_symbol(&s);
    const char *range = Writing_at_end(&s) ? NULL : spelt_range(s, piece);
    bool is_symbol = symbol != NONE && Writing_at_end(&s);
    bool is_sign =
        Text_among(piece, EMPTY_SIGNS) || Text_among(piece, EMPTY_MAYBES) ||
        Text_among(piece, (const char *const[]){"§", "§§", "¬", "⊢", "<<EOF>>", "end", NULL});
    if (range || !is_sign || Text_equal(piece, "∅") ||
        (is_symbol && (t->kind != SET_FIRST || symbol != s.g->end || *piece == '$')))
        return range ? range : piece;
    t->odd_sign = piece;
    return t->kind == SET_FIRST ? "ε" : s.notation->end;
}

static bool read_members(SetText *t, const char *text, Parts *members) {
    Strings pieces = Text_split(t->s.arena, text, ',');
    FOR_EACH (const char *, piece, pieces) {
        const char *plain = Text_trim(t->s.arena, *piece);
        const char *spelt = *plain ? spelt_piece(t, plain) : plain;
        *piece = spelt != plain ? spelt : *piece;
    }
    Readings readings = Typed_readings(Writing_at(t->s, Text_join(t->s.arena, pieces, ",")),
                                       (Form){.shape = SHAPE_SET}, t->right);
    *members =
        Parts_equal(LAST(readings).parts, t->right) ? LAST(readings).parts : readings.at[0].parts;
    return !readings.at[0].trouble;
}

/* The closing bracket may be a terminal too, so the longest set that can be read wins. */
static bool take_bracketed(SetText *t, Parts *members) {
    const char *start = Text_skip_spaces(t->s.at);
    char closer = *start == '{' && strchr(start, '}') ? '}' : ']';
    bool is_terminal = Grammar_find(t->s.g, (char[]){closer, '\0'}) != NONE;
    const char *end = NULL;
    for (const char *at = *start == '{' || *start == '[' ? strchr(start, closer) : NULL; at;
         at = is_terminal ? strchr(at + 1, closer) : NULL) {
        Parts found;
        size_t size = (size_t)(at - start);
        if (!read_members(t,
                          closer == '}' && is_terminal ? Text_copy(t->s.arena, start, size + 1)
                                                       : Text_copy(t->s.arena, start + 1, size - 1),
                          &found))
            continue;
        *members = found;
        end = at + 1;
    }
    t->s.at = end ? end : t->s.at;
    return end;
}

/* Members without brackets reach to the end, or to a remark that is set apart. */
static bool take_bare(SetText *t, Parts *members) {
    static const char *const ENDS[] = {"", ";", ".", ",", " //", "  ", " (", NULL};
    for (const char *const *sign = ENDS; *sign && !Writing_at_end(&t->s); sign++) {
        const char *end =
            **sign == ' ' ? strstr(t->s.at, *sign) : t->s.at + strlen(t->s.at) - strlen(*sign);
        if (end && end > t->s.at && Text_starts(end, *sign) &&
            read_members(t, Text_copy(t->s.arena, t->s.at, (size_t)(end - t->s.at)), members)) {
            t->s.at += strlen(t->s.at);
            return true;
        }
    }
    return false;
}

/* A reference is replaced by the set that it names, which must be written out somewhere. */
static bool take_reference(SetText *t, Parts *members) {
    SetStatement named;
    Writing next = t->s;
    if (!SetStatement_take_opening(&next, &named))
        return false;
    for (uint32_t hops = 0, i = t->all.count; hops < MOST_REFERENCES && i-- > 0;) {
        const SetStatement *set = &t->all.at[i];
        SetText other = {Writing_at(t->s, set->text), .kind = set->kind};
        if (set->kind != named.kind || set->subject != named.subject)
            continue;
        const char *last = strrchr(set->text, '=');
        other.s.at = last && strchr(last, '{') ? last + 1 : set->text;
        if (take_bracketed(&other, members) || take_bare(&other, members)) {
            t->s = next;
            t->has_referred = true;
            return true;
        }
        if (SetStatement_take_opening(&other.s, &named) && Writing_at_end(&other.s)) {
            i = t->all.count;
            hops++;
        }
    }
    return false;
}

static bool take_term(SetText *t, Parts *members) {
    t->s.at += strspn(t->s.at, " (");
    bool found = take_bracketed(t, members) || take_reference(t, members);
    if (!found && Writing_take_empty(&t->s)) {
        *members = (Parts){NEW(t->s.arena, Part), 1, 0};
        found = true;
    }
    t->s.at += strspn(t->s.at, " )");
    return found;
}

/* Reads "{a} ∪ FIRST(B) - {ε}", from left to right. */
static bool take_expression(SetText *t, Parts *members) {
    Writing start = t->s;
    bool is_bracketed = *Text_skip_spaces(t->s.at) == '{' && Grammar_find(t->s.g, "{") == NONE;
    if (!is_bracketed && take_bare(t, members))
        return true;
    bool is_read = take_term(t, members);
    for (Parts more = {0}; is_read;) {
        bool takes_away = !Text_starts(t->s.at, "->") && !Text_starts(t->s.at, "--") &&
                          (Writing_take(&t->s, "- {") || Writing_take(&t->s, "-{") ||
                           Writing_take(&t->s, "\\ {") || Writing_take(&t->s, "\\{"));
        t->s.at -= takes_away;
        if (!takes_away && !Writing_take(&t->s, "∪") && !Writing_take(&t->s, "+") &&
            !Writing_take_word(&t->s, (const char *const[]){"U", NULL}))
            return *t->s.at != '{';
        is_read = take_term(t, &more);
        *members = Parts_filter(t->s.arena, *members, more, false);
        for (uint32_t i = 0; i < more.count && !takes_away; i++)
            PUSH(t->s.arena, *members, more.at[i]);
        Parts_sort(members);
    }
    t->s = start;
    return false;
}

WrittenSet WrittenSet_read(Writing writing, SetStatements all, const SetStatement *statement,
                           Parts right) {
    SetText t = {Writing_at(writing, statement->text), all, statement->kind, right, NULL, false};
    WrittenSet set = {.text = statement->text};
    bool is_written_out = false;
    /* Of a chain of equal sets, the last that is written out is the result. */
    for (bool goes_on = true; goes_on;) {
        Parts members = {0};
        t.has_referred = false;
        bool is_read = take_expression(&t, &members);
        if (is_read && !(t.has_referred && is_written_out))
            set = (WrittenSet){statement->text, true, members, t.odd_sign};
        is_written_out = is_written_out || (is_read && !t.has_referred);
        set.is_readable = set.is_readable && (is_read || *Text_skip_spaces(t.s.at) != '{');
        t.s.at += is_read ? 0 : strcspn(t.s.at, "=");
        goes_on = Writing_take_arrow(&t.s) || Writing_take(&t.s, "=");
    }
    return set;
}
