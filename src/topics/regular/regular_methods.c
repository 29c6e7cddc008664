#include "topics/regular/regular_methods.h"

#include "grammar/regular/right_linear.h"
#include "topics/automaton/show_state.h"
#include "topics/regular/regular.h"
#include "topics/tools.h"

static void prepare(Construction *c) {
    RegularConstruction *self = (RegularConstruction *)c;
    const Subjects *subjects = &c->options.subjects;
    if (c->method->reads_text)
        self->given = subjects->tokens->nfa;
    else
        self->given = subjects->machine ? subjects->machine : RightLinear_machine(c->arena, c->g);
    self->latest = self->given;
}

static Line assignment(const View *v, const Task *task) {
    const Expression *expression = v->lesson->catalog->options.subjects.expression;
    const char *text = _("*Task.* Find a regular expression for {1}.");
    if (task->method == &THOMPSON_METHOD)
        text = _("*Task.* Build Thompson's NFA for {1}.");
    if (task->method == &SUBSET_METHOD)
        text = _("*Task.* Build the DFA for {1} by the subset construction.");
    if (task->method == &FOLLOWPOS_METHOD)
        text = _("*Task.* Build the DFA for {1} from followpos.");
    if (task->method == &MINIMAL_METHOD)
        text = _("*Task.* Find the minimal DFA for {1}.");
    if (task->method == &SCAN_METHOD)
        text = _("*Task.* Cut each text into tokens by these rules.");
    return SAY(v, text,
               expression ? Line_of(v, ROLE_TERMINAL, expression->text)
                          : Line_prose(v, _("this automaton")));
}

static Line verdict(const View *v) {
    return Line_prose(v, _("*Done.*"));
}

const Machine *MachineReport_result(const Construction *c) {
    return c->method->prepare == prepare ? Regular_of(c)->latest : NULL;
}

Line MachineReport_properties(const View *v, const Machine *m) {
    if (!Machine_is_deterministic(m))
        return Line_prose(v, _("The automaton is not deterministic."));
    const Partition *p = Partition_refine(v->arena, m);
    /* One dead state may be written out, or be left out. */
    bool has_dead = LAST(p->states) != NONE && LAST(p->rounds).count > p->minimal.names.count;
    if (m->names.count == p->minimal.names.count + has_dead)
        return Line_prose(v, _("The automaton is deterministic, and minimal."));
    return SAY(v, _("The automaton is deterministic, but not minimal: {1} would do."),
               Show_state_count(v, p->minimal.names.count));
}

static const PartKind *const MACHINE_PARTS[] = {&MACHINE_PART, NULL};
static const PartKind *const EXPRESSION_PARTS[] = {&EXPRESSION_PART, NULL};
static const PartKind *const TOKEN_PARTS[] = {&TOKEN_PART, NULL};

#define SHARED_SLOTS                                                                               \
    .k = 1, .lacks_zero = true, .size = sizeof(RegularConstruction), .prepare = prepare,           \
    .assignment = assignment, .verdict = verdict
#define RUN_SLOTS SHARED_SLOTS, .parse = Run_word, .parse_phases = {&RUN_PHASE}

const Method THOMPSON_METHOD = {RUN_SLOTS,
                                .key = "thompson",
                                .name = "Thompson",
                                .group = N_("Regular languages"),
                                .about = N_("an NFA for the expression"),
                                .needs = NEEDS_EXPRESSION,
                                .phases = {&THOMPSON_PHASE},
                                .parts = MACHINE_PARTS};

const Method SUBSET_METHOD = {RUN_SLOTS,
                              .key = "subset",
                              .name = "Subsets",
                              .title = N_("Subsets"),
                              .about = N_("a DFA for the NFA"),
                              .needs = NEEDS_MACHINE,
                              .phases = {&THOMPSON_PHASE, &GIVEN_PHASE, &SUBSET_PHASE},
                              .parts = MACHINE_PARTS};

const Method FOLLOWPOS_METHOD = {RUN_SLOTS,
                                 .key = "followpos",
                                 .name = "followpos",
                                 .about = N_("a DFA straight from the expression"),
                                 .needs = NEEDS_EXPRESSION,
                                 .phases = {&POSITION_PHASE, &SUBSET_PHASE},
                                 .parts = MACHINE_PARTS};

const Method MINIMAL_METHOD = {
    RUN_SLOTS,
    .key = "minimal",
    .name = "Minimal DFA",
    .title = N_("Minimal DFA"),
    .about = N_("the DFA with the fewest states"),
    .needs = NEEDS_MACHINE,
    .phases = {&THOMPSON_PHASE, &GIVEN_PHASE, &SUBSET_PHASE, &PARTITION_PHASE},
    .parts = MACHINE_PARTS};

const Method ELIMINATE_METHOD = {RUN_SLOTS,
                                 .key = "eliminate",
                                 .name = "State elimination",
                                 .title = N_("State elimination"),
                                 .about = N_("an expression for the automaton"),
                                 .needs = NEEDS_MACHINE,
                                 .phases = {&THOMPSON_PHASE, &GIVEN_PHASE, &ELIMINATION_PHASE},
                                 .parts = EXPRESSION_PARTS};

const Method SCAN_METHOD = {SHARED_SLOTS,
                            .key = "scan",
                            .name = "Scanner",
                            .title = N_("Scanner"),
                            .group = N_("Text"),
                            .about = N_("text cut into tokens"),
                            .needs = NEEDS_TOKENS,
                            .reads_text = true,
                            .phases = {&TOKEN_RULE_PHASE, &SUBSET_PHASE},
                            .parse = Scanning_run,
                            .parse_phases = {&SCAN_PHASE},
                            .parts = TOKEN_PARTS};
