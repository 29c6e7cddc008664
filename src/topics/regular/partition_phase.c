/* Minimising: the groups round by round, each split with its cause. */

#include "present/figure_sheet.h"
#include "topics/automaton/show_state.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"
#include "tutor/practice/diagnosis.h"

enum { MOST_PAIRED = 12, MOST_LISTED = 200 };

static const StepKind STEP_UNREACHABLE = {"unreachable states"};
static const StepKind STEP_DEAD = {"dead state"};
static const StepKind STEP_FIRST_ROUND = {"first round"};
/* The fact is a member that leaves its group, and the cause the round. */
static const StepKind STEP_SPLIT = {"split"};
static const StepKind STEP_STABLE = {"stable"};

static const Partition *partition_of(const Construction *c) {
    return Regular_of(c)->partition;
}

static Line member_name(const View *v, MemberId member) {
    const Partition *p = partition_of(v->c);
    return Show_machine_state(v, p->dfa, p->states.at[member]);
}

/* Gives, by group, its first member. */
static Indices leaders_of(Arena *arena, const Partition *p, uint32_t round) {
    Indices leaders = {0};
    for (MemberId member = 0; member < p->states.count; member++)
        if (p->rounds.at[round].groups[member] == leaders.count)
            PUSH(arena, leaders, member);
    return leaders;
}

static Line group_of(const View *v, uint32_t round, MemberId leader) {
    const Partition *p = partition_of(v->c);
    Indices states = {0};
    for (MemberId member = 0; member < p->states.count; member++)
        if (p->rounds.at[round].groups[member] == p->rounds.at[round].groups[leader])
            PUSH(v->arena, states, p->states.at[member]);
    return Show_machine_states(v, p->dfa, states);
}

static Line name(const View *v) {
    return Line_prose(v, _("Minimal DFA"));
}

static void record_round(Construction *c, const Partition *p, uint32_t round) {
    Arena *scratch = Arena_new(c->arena);
    Indices before = leaders_of(scratch, p, round - 1);
    Indices leaders = leaders_of(scratch, p, round);
    FOR_EACH (const MemberId, leader, leaders)
        if (before.at && before.at[p->rounds.at[round - 1].groups[*leader]] != *leader)
            History_record(&c->history, &STEP_SPLIT, *leader, round);
    History_end_group(&c->history);
    Arena_free(scratch);
}

static void build(Construction *c) {
    RegularConstruction *self = (RegularConstruction *)c;
    const Partition *p = Partition_refine(c->arena, self->latest);
    self->partition = p;
    self->latest = &p->minimal;
    History_open(&c->history);
    if (p->unreachable.count > 0)
        History_record(&c->history, &STEP_UNREACHABLE, 0, NONE);
    if (LAST(p->states) == NONE)
        History_record(&c->history, &STEP_DEAD, 0, NONE);
    History_record(&c->history, &STEP_FIRST_ROUND, 0, 0);
    History_end_group(&c->history);
    for (uint32_t round = 1; round < p->rounds.count; round++)
        record_round(c, p, round);
    History_record(&c->history, &STEP_STABLE, 0, p->rounds.count - 1);
    History_close(&c->history);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Minimising.* Two states can be one unless some word is accepted from "
                           "one of them and not from the other. We put the states into groups, and "
                           "split a group when such a word turns up."));
}

static Line dropping(const View *v, Step step) {
    (void)step;
    return SAY(v, _("The start does not lead to {1}. Such states go first."),
               Show_machine_states(v, partition_of(v->c)->dfa, partition_of(v->c)->unreachable));
}

static Line completing(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("An empty cell stands for the dead state ∅, from which nothing is "
                           "accepted. It takes part like any other."));
}

static Line beginning(const View *v, Step step) {
    (void)step;
    return Line_prose(
        v, partition_of(v->c)->rounds.at[0].count > 1
               ? _("*Round 0.* The empty word tells the states that accept from those that do not.")
               : _("*Round 0.* All states accept, or none does, so they are one group."));
}

static Line splitting(const View *v, Step step) {
    const Partition *p = partition_of(v->c);
    uint32_t round = step.cause;
    MemberId own = step.fact;
    MemberId other = 0;
    while (p->rounds.at[round - 1].groups[other] != p->rounds.at[round - 1].groups[own])
        other++;
    Indices word = Partition_word(v->arena, p, own, other);
    assert(word.at);
    return SAY(v,
               _("*Round {1}.* On {2}, {3} goes to {4} and {5} goes to {6}, which were in "
                 "different groups. So {7} splits off. The word  {8}  tells the two apart."),
               Show_number(v, round), Show_letter(v, p->dfa, word.at[0]), member_name(v, own),
               member_name(v, Partition_next(p, own, word.at[0])), member_name(v, other),
               member_name(v, Partition_next(p, other, word.at[0])), group_of(v, round, own),
               Line_head(v, Show_word(v, p->dfa, word), 40));
}

static Line settling(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("One more round splits nothing: within each group, every letter leads "
                           "to one group. So no word tells its members apart."));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Done.* Each group is a state, named after its first member; a dead one is left "
                 "out. The minimal DFA has {1}."),
               Show_state_count(v, partition_of(v->c)->minimal.names.count));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},    {&STEP_UNREACHABLE, dropping, NULL},
    {&STEP_DEAD, completing, NULL}, {&STEP_FIRST_ROUND, beginning, NULL},
    {&STEP_SPLIT, splitting, NULL}, {&STEP_STABLE, settling, NULL},
    {&STEP_CLOSE, closing, NULL},   {0}};

/* Gives how many rounds are shown. */
static uint32_t rounds_so_far(const View *v) {
    Step step = View_step(v);
    if (step.kind == &STEP_CLOSE)
        return partition_of(v->c)->rounds.count;
    return step.kind == &STEP_OPEN ? 0 : step.cause + 1;
}

static void make_round_row(const Sheet *sheet, const View *v, uint32_t round, Line *cells) {
    Step step = View_step(v);
    Indices leaders = leaders_of(v->arena, partition_of(v->c), round);
    cells[0] = Show_number(v, round);
    for (uint32_t i = 0; i < MIN(leaders.count, MOST_LISTED / 4); i++) {
        bool is_new = v->is_screen && !v->asked && step.kind == &STEP_SPLIT &&
                      round + 1 == sheet->row_count && step.fact == leaders.at[i];
        Line_list(v, &cells[1], " ",
                  Line_about(group_of(v, round, leaders.at[i]), (Fact){0},
                             is_new ? LIGHT_NEW : LIGHT_NONE));
    }
    Line_put(v, &cells[1], ROLE_SIGN, leaders.count > MOST_LISTED / 4 ? " …" : "");
}

static Sheet *round_sheet(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Groups, round by round")), 2);
    sheet->make = make_round_row;
    sheet->has_margin = true;
    sheet->row_count = rounds_so_far(v);
    sheet->full_height = partition_of(v->c)->rounds.count;
    sheet->focus_row = sheet->row_count - 1;
    return sheet;
}

/* Each cell has the round that parts its two states. */
static Sheet *pair_sheet(const View *v) {
    const Partition *p = partition_of(v->c);
    uint32_t count = p->states.count;
    if (count > MOST_PAIRED || count < 2)
        return NULL;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("The round that parts each pair")), count);
    Line *cells = NEW_ARRAY(v->arena, Line, count);
    for (MemberId b = 0; b + 1 < count; b++)
        cells[b + 1] = member_name(v, b);
    Sheet_set_head(sheet, cells, count);
    sheet->has_margin = true;
    for (MemberId a = 1; a < count; a++) {
        cells[0] = member_name(v, a);
        for (MemberId b = 0; b < a; b++)
            cells[b + 1] = Partition_parting(p, a, b) < rounds_so_far(v)
                               ? Show_number(v, Partition_parting(p, a, b))
                               : Show_sign(v, "·");
        Sheet_add(sheet, cells, a + 1);
    }
    return sheet;
}

static Figure figure(const View *v, Drawing drawing) {
    (void)drawing;
    const Partition *p = partition_of(v->c);
    return MachineFigure_draw(
        v,
        View_step(v).kind == &STEP_CLOSE || v->at.phase != &PARTITION_PHASE ? &p->minimal : p->dfa,
        NONE);
}

static Sheet *diagram(const View *v) {
    return FigureSheet_make(v, Line_prose(v, _("DFA")), figure(v, (Drawing){0}));
}

static Scene scene(const View *v) {
    const Partition *p = partition_of(v->c);
    Sheet *lower = View_step(v).kind == &STEP_CLOSE
                       ? MachineSheet_table(v, name(v), &p->minimal, (Indices){0})
                       : pair_sheet(v);
    return (Scene){
        .columns = {{MachineSheet_any(v, p->dfa, (Indices){0}), NULL}, {round_sheet(v), lower}},
        .main = 1};
}

static Line question(const View *v, const Question *q) {
    return Show_count(v, _("*How many groups are there after round {1}?*"), q->subject);
}

static const char *example(const View *v) {
    (void)v;
    return _("write a number; the dead state counts");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    const Partition *p = partition_of(task->c);
    return Parts_of(arena, (Part){.id = p->rounds.at[MIN(q->subject, p->rounds.count - 1)].count});
}

static Line rule(const View *v) {
    return Line_prose(v, _("Two states stay together only if each letter takes them to one group "
                           "of the round before."));
}

static Line where(const View *v, const Question *q) {
    return Show_count(v, _("Look at each group of round {1} that has several members."),
                      q->subject - 1);
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    uint32_t number = 0;
    if (Writing_number(&t->s, &number))
        Typing_add(t, (Part){.id = number});
    else
        Typing_stumble(t, _("a number"));
}

static Line show(const View *v, Part part) {
    return Show_number(v, part.id);
}

static void diagnose(Diagnosis *d) {
    static const Misconception EARLY = {
        N_("You have stopped a round early: the last split can cause another.")};
    Diagnosis_try_part(d, &EARLY,
                       (Part){.id = partition_of(d->c)->rounds.at[d->question->subject - 1].count});
}

static const Skill SKILL = {.key = "round",
                            .name = N_("rounds of minimising"),
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show,
                            .diagnose = diagnose};

/* Each round is asked for at the last step of the one before. */
static void ask(Quiz *quiz) {
    StepId step = quiz->at.steps.first;
    while (History_at(&quiz->c->history, step).kind != &STEP_FIRST_ROUND)
        step++;
    for (uint32_t round = 1; round <= partition_of(quiz->c)->rounds.count; round++) {
        StepId last = step + 1;
        while (History_at(&quiz->c->history, last + 1).kind == &STEP_SPLIT &&
               History_at(&quiz->c->history, last + 1).cause == round)
            last++;
        Quiz_ask(quiz, &SKILL, round, step, last);
        step = last;
    }
}

static void print(Document *d, const View *v) {
    const Partition *p = partition_of(v->c);
    if (p->states.count <= MOST_LISTED)
        Document_sheet(d, v, round_sheet(v));
    if (pair_sheet(v))
        Document_titled_sheet(d, v, pair_sheet(v));
    Document_text(d, v, closing(v, (Step){0}));
    Document_sheet(d, v, MachineSheet_table(v, name(v), &p->minimal, (Indices){0}));
    d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = figure, .piece = "automaton"});
}

static void print_blank(Document *d, const View *v) {
    MachineResult_print_blank(d, v, &partition_of(v->c)->minimal);
}

static void json(Json *j, const View *v) {
    MachineResult_json(j, v, &partition_of(v->c)->minimal);
}

const Phase PARTITION_PHASE = {.key = "groups",
                               .piece = "table",
                               .name = name,
                               .build = build,
                               .steps = STEPS,
                               .scene = scene,
                               .diagram = diagram,
                               .ask = ask,
                               .print = print,
                               .prints_last_step = true,
                               .print_blank = print_blank,
                               .json = json};
