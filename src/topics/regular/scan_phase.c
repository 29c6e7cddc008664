/* A scanner's rules, and its way through a text, a step for each match. */

#include "present/lesson/reason.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"
#include "tutor/practice/diagnosis.h"

/* The fact is the number of the match. */
static const StepKind STEP_MATCH = {"match"};

typedef struct {
    Parse parse;
    Matches matches;
} Scanning;

static const TokenRules *rules_of(const Construction *c) {
    return c->options.subjects.tokens;
}

const Parse *Scanning_run(Arena *arena, const Construction *c, ParseRequest request) {
    request.text = request.text ? request.text : "";
    Scanning *s = PARSE_NEW(Scanning, arena, c, request);
    s->matches = Scan_text(arena, rules_of(c), Regular_of(c)->subset, request.text);
    bool is_stuck = s->matches.count > 0 && LAST(s->matches).rule == NONE;
    s->parse.outcome = is_stuck ? OUTCOME_REJECTED : OUTCOME_ACCEPTED;
    History_open(&s->parse.history);
    for (uint32_t match = 0; match + is_stuck < s->matches.count; match++)
        History_record(&s->parse.history, &STEP_MATCH, match, 0);
    History_close(&s->parse.history);
    return &s->parse;
}

Matches Scanning_matches(const Parse *parse) {
    return ((const Scanning *)parse)->matches;
}

Line Show_token_rule(const View *v, uint32_t rule) {
    const char *token = rules_of(v->c)->rules.at[rule].name;
    return token ? Line_of(v, ROLE_TERMINAL, token)
                 : Line_as(Line_prose(v, _("(skipped)")), ROLE_QUIET);
}

static Line rule_name(const View *v) {
    return Line_prose(v, _("Token rules"));
}

static void build(Construction *c) {
    History_open(&c->history);
    History_end(&c->history);
}

static Line rule_opening(const View *v, Step step) {
    (void)step;
    return Line_prose(
        v, _("*Token rules.* All patterns become one NFA, and that a DFA. The scanner takes the "
             "longest text that any rule matches; if several match it, the first of them wins."));
}

static const StepRule RULE_STEPS[] = {{&STEP_OPEN, rule_opening, NULL}, {0}};

static Sheet *rule_sheet(const View *v, uint32_t lit) {
    Sheet *sheet = Sheet_new(v, rule_name(v), 3);
    for (uint32_t rule = 0; rule < rules_of(v->c)->rules.count; rule++)
        SHEET_ADD(sheet,
                  CAT(v, Show_light(v, rule == lit ? LIGHT_PREMISE : LIGHT_NONE),
                      Show_number(v, rule + 1)),
                  Show_token_rule(v, rule),
                  Line_of(v, ROLE_TERMINAL, rules_of(v->c)->rules.at[rule].pattern));
    sheet->focus_row = lit;
    return sheet;
}

static Scene rule_scene(const View *v) {
    return (Scene){.columns = {{rule_sheet(v, NONE), NULL}}};
}

static void print_rules(Document *d, const View *v) {
    Document_sheet(d, v, rule_sheet(v, NONE));
}

const Phase TOKEN_RULE_PHASE = {.piece = "grammar",
                                .name = rule_name,
                                .build = build,
                                .steps = RULE_STEPS,
                                .scene = rule_scene,
                                .print = print_rules,
                                .print_blank = print_rules};

static Line quoted(const View *v, Range bytes) {
    return Show_scanned(v, v->parse->request.text, bytes);
}

static Line name(const View *v) {
    return Line_prose(v, _("Tokens"));
}

static Line title(const View *v) {
    return SAY(v, _("Tokens of {1}"),
               quoted(v, (Range){0, (uint32_t)strlen(v->parse->request.text)}));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*{1}.* For each token the DFA starts anew. It reads until it is stuck, and "
                 "remembers where it last accepted."),
               title(v));
}

/* Gives a later rule that matches the same text, or NONE. */
static uint32_t runner_up(const View *v, Match match) {
    const Subset *s = Regular_of(v->c)->subset;
    uint32_t rule = NONE;
    Indices members = Subset_members(s, match.state);
    FOR_EACH (const MachineStateId, member, members)
        rule = s->nfa->accepts.at[*member] == match.rule ? rule
                                                         : MIN(rule, s->nfa->accepts.at[*member]);
    return rule;
}

static Line matching(const View *v, Step step) {
    Match match = Scanning_matches(v->parse).at[step.fact];
    Line line = SAY(v, _("The longest match is {1}, by rule {2}: {3}."), quoted(v, match.text),
                    Show_number(v, match.rule + 1), Show_token_rule(v, match.rule));
    if (runner_up(v, match) != NONE)
        Line_list(
            v, &line, " ",
            Show_count(v, _("Rule {1} matches it too, but comes later."), runner_up(v, match) + 1));
    if (match.read_to > match.text.end)
        Line_list(v, &line, " ",
                  SAY(v, _("The DFA read on through {1} without accepting, so it backs up."),
                      quoted(v, (Range){match.text.end, match.read_to})));
    return line;
}

static Line closing(const View *v, Step step) {
    (void)step;
    if (v->parse->outcome == OUTCOME_ACCEPTED)
        return Line_prose(v, _("*Done.* The whole text is cut into tokens."));
    uint32_t place = LAST(Scanning_matches(v->parse)).text.first;
    return SAY(v,
               _("*Error.* No rule matches at the start of {1}. A scanner never goes back into a "
                 "token that it has taken."),
               quoted(v, (Range){place, (uint32_t)strlen(v->parse->request.text)}));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL}, {&STEP_MATCH, matching, NULL}, {&STEP_CLOSE, closing, NULL}, {0}};

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    (void)sheet;
    Match match = Scanning_matches(v->parse).at[row];
    cells[0] = Show_token_rule(v, match.rule);
    cells[1] = quoted(v, match.text);
    cells[2] = match.read_to > match.text.end ? quoted(v, (Range){match.text.end, match.read_to})
                                              : (Line){0};
}

static Sheet *trace(const View *v) {
    Sheet *sheet = Sheet_new(v, name(v), 3);
    SHEET_HEAD(sheet, Line_prose(v, _("Token")), Line_prose(v, _("Text")),
               Line_prose(v, _("Backed up over")));
    sheet->make = make_row;
    sheet->has_margin = true;
    sheet->full_height = History_count(&v->parse->history) - 2;
    sheet->row_count = MIN(v->at.move, sheet->full_height);
    sheet->focus_row = sheet->row_count - 1;
    sheet->points = true;
    return sheet;
}

static Scene scene(const View *v) {
    Sheet *tokens = trace(v);
    Step step = View_own_step(v);
    Matches matches = Scanning_matches(v->parse);
    uint32_t place = tokens->row_count > 0 ? matches.at[tokens->row_count - 1].text.end : 0;
    PUSH(v->arena, tokens->footer,
         SAY(v, _("Still to read: {1}"),
             quoted(v, (Range){place, (uint32_t)strlen(v->parse->request.text)})));
    return (Scene){
        .columns = {{rule_sheet(v, step.kind == &STEP_MATCH ? matches.at[step.fact].rule : NONE),
                     NULL},
                    {tokens, NULL}},
        .main = 1};
}

static Match match_of(const Task *task, const Question *q) {
    return Scanning_matches(task->parses.at[q->parse]).at[q->subject];
}

static Line question(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("*Which text does the scanner take next?*"));
}

static const char *example(const View *v) {
    (void)v;
    return _("write the text, without quotes");
}

/* An answer is where its text begins and ends. */
static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(
        arena, (Part){.id = match_of(task, q).text.end, .number = match_of(task, q).text.first});
}

static Line rule(const View *v) {
    return Line_prose(v, _("Take the longest text that any rule matches here."));
}

static Line where(const View *v, const Question *q) {
    return Show_count(v, _("Try rule {1}."), match_of(v->task, q).rule + 1);
}

static void read(Typing *t, const Task *task, const Question *q) {
    uint32_t first = match_of(task, q).text.first;
    const char *text = task->parses.at[q->parse]->request.text + first;
    const char *prefix = Text_trim(t->s.arena, t->s.at);
    if (!Text_starts(text, prefix) && strlen(prefix) > 2 && *prefix == '"' &&
        Text_ends(prefix, "\""))
        prefix = Text_copy(t->s.arena, prefix + 1, strlen(prefix) - 2);
    if (!Text_starts(text, prefix)) {
        Typing_stumble(t, _("the beginning of what is still to read"));
        return;
    }
    Typing_add(t, (Part){.id = first + (uint32_t)strlen(prefix), .number = first});
    t->s.at += strlen(t->s.at);
}

static Line show(const View *v, Part part) {
    return quoted(v, (Range){part.number, part.id});
}

static void diagnose(Diagnosis *d) {
    static const Misconception FIRST_MATCH = {
        N_("That is the first match, but the scanner goes on to the longest.")};
    Match match = match_of(d->task, d->question);
    Diagnosis_try_part(d, &FIRST_MATCH, (Part){.id = match.first_end, .number = match.text.first});
}

static const Skill SKILL = {.key = "token",
                            .name = N_("tokens"),
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show,
                            .diagnose = diagnose};

/* Text with a space in it, or a lone dash, could not be typed as an answer. */
static void ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    Matches matches = Scanning_matches(parse);
    for (uint32_t i = 0; i < matches.count && matches.at[i].rule != NONE; i++) {
        Range bytes = matches.at[i].text;
        const char *text =
            Text_copy(quiz->arena, parse->request.text + bytes.first, bytes.end - bytes.first);
        if (rules_of(quiz->c)->rules.at[matches.at[i].rule].name && !strpbrk(text, " \t\n") &&
            !Text_equal(text, "-"))
            Quiz_ask(quiz, &SKILL, i, quiz->at.steps.first + i, quiz->at.steps.first + i + 1);
    }
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, trace(v));
    Document_text(d, v, Reason_of_step(v));
}

static void print_blank(Document *d, const View *v) {
    Document_line(d, v, BLOCK_SUBHEADING, title(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = 8});
}

static void json(Json *j, const View *v) {
    Matches matches = Scanning_matches(v->parse);
    Json_string(Json_key(j, "text"), v->parse->request.text);
    Json_begin(Json_key(j, "tokens"), "[");
    FOR_EACH (const Match, match, matches) {
        if (match->rule == NONE || !rules_of(v->c)->rules.at[match->rule].name)
            continue;
        Json_begin(Json_on_new_line(j), "{");
        Json_string(Json_key(j, "name"), rules_of(v->c)->rules.at[match->rule].name);
        Json_string(Json_key(j, "text"),
                    Text_copy(v->arena, v->parse->request.text + match->text.first,
                              match->text.end - match->text.first));
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

const Phase SCAN_PHASE = {.key = "tokens",
                          .piece = "trace",
                          .name = name,
                          .title = title,
                          .steps = STEPS,
                          .scene = scene,
                          .ask = ask,
                          .print = print,
                          .prints_last_step = true,
                          .print_blank = print_blank,
                          .json = json};
