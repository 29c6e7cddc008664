#include "model/descent/backtrack.h"

#include "grammar/recursion.h"

const StepKind MOVE_EXPAND = {"expand"};
const StepKind MOVE_ADVANCE = {"advance"};
const StepKind MOVE_INSUCCESS = {"momentary insuccess"};
const StepKind MOVE_BACK = {"back"};
const StepKind MOVE_ANOTHER_TRY = {"another try"};
const StepKind MOVE_SUCCESS = {"success"};

static LinkId push(Backtrack *b, StackLink link) {
    PUSH(b->parse.arena, b->links, link);
    return b->links.count - 1;
}

/* Puts this alternative in place of the nonterminal on top of the input stack. */
static void expand(Backtrack *b, Situation *now, uint32_t alternative) {
    StackLink top = b->links.at[now->input];
    now->work = push(b, (StackLink){top.symbol, now->work, alternative, now->input});
    now->input = top.below;
    now->state = BACKTRACK_NORMAL;
    Symbols rhs = Grammar_rhs(b->parse.c->g, StackLink_production(b->parse.c->g, &LAST(b->links)));
    for (uint32_t i = rhs.count; i-- > 0;)
        now->input = push(b, (StackLink){rhs.at[i], now->input, NONE, NONE});
}

static const StepKind *go_on(Backtrack *b, Situation *now) {
    Symbols sentence = b->parse.request.sentence;
    SymbolId top = now->input == NONE ? NONE : b->links.at[now->input].symbol;
    if (top == NONE && now->position >= sentence.count) {
        now->state = BACKTRACK_FINAL;
        return &MOVE_SUCCESS;
    }
    if (Grammar_is_nonterminal(b->parse.c->g, top)) {
        expand(b, now, 0);
        return &MOVE_EXPAND;
    }
    /* A grammar may name the end marker, which then counts as one more terminal of the input. */
    if (now->position > sentence.count || top != Parse_terminal_at(&b->parse, now->position)) {
        now->state = BACKTRACK_BACK;
        return &MOVE_INSUCCESS;
    }
    now->work = push(b, (StackLink){top, now->work, NONE, now->input});
    now->input = b->links.at[now->input].below;
    now->position++;
    return &MOVE_ADVANCE;
}

/* Undoes the latest entry of the work stack, and tries the next alternative if it has one. */
static const StepKind *go_back(Backtrack *b, Situation *now) {
    StackLink top = b->links.at[now->work];
    now->work = top.below;
    now->input = top.input_before;
    if (top.alternative == NONE) {
        now->position--;
        return &MOVE_BACK;
    }
    if (top.alternative + 1 < Grammar_alternatives(b->parse.c->g, top.symbol).count) {
        expand(b, now, top.alternative + 1);
    } else if (now->work == NONE) {
        now->state = BACKTRACK_ERROR;
        now->input = NONE;
    }
    return &MOVE_ANOTHER_TRY;
}

/* Reads the derivation off the work stack. */
static void succeed(Backtrack *b) {
    Parse *parse = &b->parse;
    for (LinkId id = LAST(b->situations).work; id != NONE; id = b->links.at[id].below)
        if (b->links.at[id].alternative != NONE)
            PUSH(parse->arena, parse->used, StackLink_production(parse->c->g, &b->links.at[id]));
    Indices_reverse(&parse->used);
    parse->tree = Tree_of_leftmost(parse->arena, parse->c->g, parse->used);
    History_record(&parse->history, &MOVE_DERIVATION, b->situations.count, 0);
}

const Parse *Backtrack_run(Arena *arena, const Construction *c, ParseRequest request) {
    enum { WORK_OF_A_MOVE = 16 };
    Backtrack *b = PARSE_NEW(Backtrack, arena, c, request);
    Parse *parse = &b->parse;
    if (Recursion_first_reachable(arena, c->g).count > 0)
        return Parse_refuse(parse, OUTCOME_LOOP);
    Situation now = {BACKTRACK_NORMAL, 0, NONE,
                     push(b, (StackLink){c->g->start, NONE, NONE, NONE})};
    History_open(&parse->history);
    PUSH(arena, b->situations, now);
    while (now.state == BACKTRACK_NORMAL || now.state == BACKTRACK_BACK) {
        const StepKind *kind = now.state == BACKTRACK_NORMAL ? go_on(b, &now) : go_back(b, &now);
        History_record(&parse->history, kind, b->situations.count, 0);
        if (kind == &MOVE_INSUCCESS)
            History_end_group(&parse->history);
        PUSH(arena, b->situations, now);
        parse->error_position = MAX(parse->error_position, now.position);
        Budget_spend(Arena_budget(arena), WORK_OF_A_MOVE);
    }
    parse->outcome = now.state == BACKTRACK_FINAL ? OUTCOME_ACCEPTED : OUTCOME_REJECTED;
    if (now.state == BACKTRACK_FINAL)
        succeed(b);
    History_end(&parse->history);
    return parse;
}
