/* A student's own expression, and their own list of tokens. */

#include "present/marking/answer_sheet.h"
#include "present/marking/marking.h"
#include "read/regular/pattern.h"
#include "topics/parts/usual_parts.h"
#include "topics/regular/machine_part.h"
#include "topics/regular/regular.h"

static Line expression_name(const View *v) {
    return Line_prose(v, _("Expression"));
}

static void read_expression(const View *v, WorkPart *part, const char *text, Lines *assumed) {
    Diagnostics said = Diagnostics_make(v->arena);
    const Expression *e = Pattern_read_expression(v->arena, (Phrase){text, {0}}, &said);
    part->machine = e ? &e->thompson->nfa : NULL;
    if (!e) {
        part->status = PART_UNREAD;
        part->place = Show_text(v, Diagnostics_first_error(&said));
    } else if (said.list.count > 0 && assumed) {
        Work_assume(v, assumed, Show_text(v, said.list.at[0].message));
    }
}

/* It stands behind "r =", or is the only line. */
static void find_expression(Finder *f, const View *v, WorkPart *part) {
    Indices filled = {0};
    uint32_t named = NONE;
    FOR_RANGE (line, f->lines) {
        const char *text = f->paper.at[line].plain;
        if (*text && !f->paper.at[line].is_taken)
            PUSH(v->arena, filled, line);
        named = *text && strchr("rRE", *text) && *Text_skip_spaces(text + 1) == '=' ? line : named;
    }
    uint32_t line = named == NONE && filled.count == 1 ? filled.at[0] : named;
    if (line == NONE)
        return;
    const char *text = f->paper.at[line].text;
    Finder_take(f, part, (Indices){Arena_copy(v->arena, &line, sizeof line), 1, 1});
    read_expression(v, part, named != NONE && strchr(text, '=') ? strchr(text, '=') + 1 : text,
                    &f->work->assumed);
    if (part->status == PART_READ)
        MachinePart_pass_working(f);
}

static Credit mark_expression(Marking *m, const View *v, const WorkPart *part) {
    return (Credit){.right = !MachinePart_report_difference(m, v, part->machine), .total = 1};
}

static const char *expression_help(const View *v) {
    (void)v;
    return _("Write it as in: (x|eps)y*, with | for a union.");
}

static void blank_expression(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Row")));
    GridWork_add_column(w, expression_name(w->v));
    GRID_ADD(w, Show_text(w->v, "r"));
}

static void solve_expression(GridWork *w) {
    GridWork_set(w, (Spot){0, 1}, Show_text(w->v, Regular_of(w->v->c)->elimination->result));
}

static void read_expression_grid(GridWork *w, WorkPart *part) {
    read_expression(w->v, part, AnswerGrid_cell(w->grid, (Spot){0, 1}), NULL);
}

static const PartForm EXPRESSION_FORM = {expression_help, blank_expression, solve_expression,
                                         read_expression_grid, .grammar = MachinePart_given};

const PartKind EXPRESSION_PART = {.form = &EXPRESSION_FORM,
                                  .key = "grammar",
                                  .weight = WEIGHT_OF_GRAMMAR,
                                  .content = CONTENT_OTHER,
                                  .name = expression_name,
                                  .find = find_expression,
                                  .mark = mark_expression};

static Line token_name(const View *v) {
    return SAY(v, _("Tokens of {1}"),
               Show_scanned(v, v->parse->request.text,
                            (Range){0, (uint32_t)strlen(v->parse->request.text)}));
}

/* Gives names and texts in turn. */
static Strings right_tokens(const View *v) {
    Matches matches = Scanning_matches(v->parse);
    Strings tokens = {0};
    FOR_EACH (const Match, match, matches) {
        const char *name =
            match->rule == NONE ? NULL : v->c->options.subjects.tokens->rules.at[match->rule].name;
        if (!name)
            continue;
        PUSH(v->arena, tokens, name);
        PUSH(
            v->arena, tokens,
            Text_printable(v->arena, Text_copy(v->arena, v->parse->request.text + match->text.first,
                                               match->text.end - match->text.first)));
    }
    return tokens;
}

static bool is_token(const View *v, const char *name) {
    FOR_EACH (const TokenRule, rule, v->c->options.subjects.tokens->rules)
        if (rule->name && Text_equal(rule->name, name))
            return true;
    return false;
}

/* The list is the next run of lines that begin with a token's name, but for rows of skipped text.
 */
static void find_tokens(Finder *f, const View *v, WorkPart *part) {
    Indices lines = {0};
    part->texts = (Strings){0};
    FOR_RANGE (line, f->lines) {
        const PaperLine *at = &f->paper.at[line];
        Phrase rest;
        const char *name = Phrase_first_word(v->arena, (Phrase){at->plain, {0}}, &rest).text;
        if (at->is_taken || !is_token(v, name) || !*rest.text) {
            if (lines.count > 0 && *name != '(')
                break;
            continue;
        }
        PUSH(v->arena, lines, line);
        PUSH(v->arena, part->texts, name);
        PUSH(v->arena, part->texts, at->cells.count > 1 ? at->cells.at[1].text : rest.text);
    }
    if (lines.count == 0)
        return;
    Finder_take(f, part, lines);
    if (v->at.parse + 1 == v->task->parses.count)
        MachinePart_pass_working(f);
}

static bool is_same_token(const View *v, Strings own, uint32_t i, Strings right, uint32_t k) {
    return i < own.count && k < right.count && Text_equal(own.at[i], right.at[k]) &&
           (Text_equal(own.at[i + 1], right.at[k + 1]) ||
            Text_equal(own.at[i + 1], Text_format(v->arena, "\"%s\"", right.at[k + 1])));
}

/* The tokens count from both ends, so that one slip costs only the tokens that it touches. */
static Credit mark_tokens(Marking *m, const View *v, const WorkPart *part) {
    Strings own = part->texts;
    Strings right = right_tokens(v);
    uint32_t front = 0;
    uint32_t back = 0;
    while (is_same_token(v, own, front, right, front))
        front += 2;
    while (front + back < MIN(own.count, right.count) &&
           is_same_token(v, own, own.count - back - 2, right, right.count - back - 2))
        back += 2;
    if (front < MAX(own.count, right.count)) {
        Line place = Show_number(v, front / 2 + 1);
        Line why = front < right.count ? SAY(v, _("Token {1} should be {2}, with the text {3}."),
                                             place, Line_of(v, ROLE_TERMINAL, right.at[front]),
                                             Line_of(v, ROLE_TERMINAL, right.at[front + 1]))
                                       : SAY(v, _("There is no token {1}."), place);
        Marking_add(m, v,
                    (Mistake){.row = token_name(v),
                              .why = why,
                              .kind = _("a wrong token"),
                              .where = Whereabouts_of(
                                  v->arena, front < own.count ? front / 2 : NONE, NONE, 0)});
    }
    return (Credit){.right = front + back, .total = MAX(own.count, right.count)};
}

static const char *token_help(const View *v) {
    (void)v;
    return _("Give each token a row, with its name and its text. Leave out what is skipped.");
}

static void blank_tokens(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Row")));
    GridWork_add_column(w, Line_prose(w->v, _("Token")));
    GridWork_add_column(w, Line_prose(w->v, _("Text")));
    w->grid->row_kind = ROWS_NUMBERED;
}

static void solve_tokens(GridWork *w) {
    Strings tokens = right_tokens(w->v);
    for (uint32_t i = 0; i + 1 < tokens.count; i += 2)
        GRID_ADD(w, {0}, Show_text(w->v, tokens.at[i]), Show_text(w->v, tokens.at[i + 1]));
}

static void read_token_grid(GridWork *w, WorkPart *part) {
    part->texts = (Strings){0};
    for (Spot at = {0, 1}; at.row < w->grid->rows.count; at.row++) {
        for (at.column = 1; at.column <= 2 && !Cells_are_blank(w->grid->rows.at[at.row], 1);
             at.column++) {
            GridWork_note(w, part, part->texts.count / 2, at.column, at);
            PUSH(w->v->arena, part->texts, AnswerGrid_cell(w->grid, at));
        }
    }
}

static Lines token_rules(const View *v) {
    Lines lines = {0};
    const TokenRules *tokens = v->c->options.subjects.tokens;
    for (uint32_t rule = 0; rule < tokens->rules.count; rule++)
        PUSH(v->arena, lines,
             SAY(v, "{1}  {2}", Show_token_rule(v, rule),
                 Line_of(v, ROLE_TERMINAL, tokens->rules.at[rule].pattern)));
    return lines;
}

static bool has_tokens(const View *v) {
    return right_tokens(v).count > 0;
}

static const PartForm TOKEN_FORM = {token_help, blank_tokens, solve_tokens, read_token_grid,
                                    .grammar = token_rules};

const PartKind TOKEN_PART = {.form = &TOKEN_FORM,
                             .key = "trace",
                             .weight = WEIGHT_OF_TABLE,
                             .content = CONTENT_TRACE,
                             .is_of_parse = true,
                             .is_asked = has_tokens,
                             .name = token_name,
                             .find = find_tokens,
                             .mark = mark_tokens};
