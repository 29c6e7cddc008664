/* A machine runs a word, a step for each letter. */

#include "present/lesson/reason.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"

/* The fact is the place of the letter in the word. */
static const StepKind STEP_READ = {"letter read"};

typedef struct {
    Parse parse;
    VEC(Indices) sets; /* the states that it can be in, before each letter and at the end */
} WordRun;

const Parse *Run_word(Arena *arena, const Construction *c, ParseRequest request) {
    const Machine *m = Regular_of(c)->latest;
    WordRun *run = PARSE_NEW(WordRun, arena, c, request);
    bool *marks = NEW_ARRAY(arena, bool, m->names.count);
    Indices states = {0};
    PUSH(arena, states, m->start);
    Machine_close(arena, m, &states, marks);
    PUSH(arena, run->sets, states);
    History_open(&run->parse.history);
    for (uint32_t place = 0; place < request.sentence.count && states.count > 0; place++) {
        states = Machine_move(arena, m, states,
                              Machine_letter(m, Grammar_name(c->g, request.sentence.at[place])));
        Machine_close(arena, m, &states, marks);
        PUSH(arena, run->sets, states);
        History_record(&run->parse.history, &STEP_READ, place, 0);
    }
    History_close(&run->parse.history);
    run->parse.outcome =
        Machine_accepts_any(m, states) == NONE ? OUTCOME_REJECTED : OUTCOME_ACCEPTED;
    return &run->parse;
}

static const WordRun *run_of(const View *v) {
    return (const WordRun *)v->parse;
}

static Line states_at(const View *v, uint32_t place) {
    const Machine *m = Regular_of(v->c)->latest;
    Indices states = run_of(v)->sets.at[place];
    return states.count == 1 ? Show_machine_state(v, m, states.at[0])
                             : Show_machine_states(v, m, states);
}

static Line name(const View *v) {
    return Line_prose(v, _("Run"));
}

static Line title(const View *v) {
    return SAY(v, _("Run of {1}"), Show_sentence(v, v->parse->request.sentence));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v, _("*{1}.* Before it reads anything, the automaton is in {2}."),
               Line_head(v, title(v), 50), states_at(v, 0));
}

static Line reading(const View *v, Step step) {
    return SAY(v,
               run_of(v)->sets.at[step.fact + 1].count > 0
                   ? _("From {1}, reading {2} leads to {3}.")
                   : _("From {1}, no edge reads {2}."),
               states_at(v, step.fact), Show_symbol(v, v->parse->request.sentence.at[step.fact]),
               states_at(v, step.fact + 1));
}

static Line closing(const View *v, Step step) {
    (void)step;
    if (LAST(run_of(v)->sets).count == 0)
        return Line_prose(v, _("*Reject.* The automaton is stuck."));
    return Line_prose(v, v->parse->outcome == OUTCOME_ACCEPTED
                             ? _("*Accept.* The word is read, and an accepting state is reached.")
                             : _("*Reject.* The word is read, but no accepting state is reached."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL}, {&STEP_READ, reading, NULL}, {&STEP_CLOSE, closing, NULL}, {0}};

static void make_row(const Sheet *sheet, const View *v, uint32_t place, Line *cells) {
    (void)sheet;
    Symbols word = v->parse->request.sentence;
    cells[0] = states_at(v, place);
    cells[1] = Show_sentence(v, place < word.count ? Symbols_from(word, place) : (Symbols){0});
}

static Sheet *trace(const View *v) {
    Sheet *sheet = Sheet_new(v, name(v), 2);
    SHEET_HEAD(sheet, Line_prose(v, _("State")), Line_prose(v, _("Input")));
    sheet->make = make_row;
    sheet->has_margin = true;
    sheet->full_height = run_of(v)->sets.count;
    sheet->row_count = MIN(v->at.move + 1, run_of(v)->sets.count);
    sheet->focus_row = sheet->row_count - 1;
    sheet->points = true;
    return sheet;
}

static Scene scene(const View *v) {
    Sheet *steps = trace(v);
    Sheet *machine =
        MachineSheet_any(v, Regular_of(v->c)->latest, run_of(v)->sets.at[steps->focus_row]);
    if (machine->figure)
        return (Scene){.columns = {{machine, steps}}, .favours_lower = true};
    return (Scene){.columns = {{machine, NULL}, {steps, NULL}}, .main = 1};
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, trace(v));
    Document_text(d, v, Reason_of_step(v));
}

static void print_blank(Document *d, const View *v) {
    Document_line(d, v, BLOCK_SUBHEADING, title(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = 4});
}

const Phase RUN_PHASE = {.piece = "trace",
                         .name = name,
                         .title = title,
                         .steps = STEPS,
                         .scene = scene,
                         .print = print,
                         .prints_last_step = true,
                         .print_blank = print_blank};
