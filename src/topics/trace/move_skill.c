#include "topics/trace/move_skill.h"

#include "model/lr/lr_construction.h"
#include "topics/table/show_action.h"
#include "topics/table/table_skills.h"

/* True if the move is asked for. A choice at a conflict is the student's own, and is not. */
bool MoveSkill_is_asked(const Parse *parse, uint32_t move) {
    const StepKind *kind = parse->moves.at[move].kind;
    return kind != &STEP_OPEN && kind != &MOVE_GOTO && kind != &MOVE_CONFLICT &&
           kind != &MOVE_DERIVATION && kind != &MOVE_STOP &&
           !Move_recovers(&parse->moves.at[move]) && kind != &MOVE_LOOP &&
           parse->moves.at[move - 1].kind != &MOVE_CONFLICT;
}

Line MoveSkill_question(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("*What is the next move?*"));
}

static Part move_answer(const Parse *parse, uint32_t move) {
    const Move *made = &parse->moves.at[move];
    if (made->kind == &MOVE_REJECT || made->kind == &MOVE_ERROR)
        return (Part){.verb = VERB_ERROR};
    if (made->kind == &MOVE_MATCH)
        return (Part){.verb = VERB_MATCH, .number = Parse_terminal_read(parse, made)};
    if (made->kind == &MOVE_SHIFT)
        return (Part){.verb = VERB_SHIFT,
                      .number = Construction_label(parse->c, parse->stack.at[made->stack].row)};
    if (made->entry == NONE)
        return (Part){.verb = VERB_ACCEPT};
    Part entry = Part_of_entry(parse->c, made->entry);
    return (Part){.verb = entry.verb, .number = entry.number};
}

Parts MoveSkill_answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, move_answer(task->parses.at[q->parse], q->subject));
}

Line MoveSkill_rule(const View *v) {
    return Line_prose(
        v,
        _("Look up what is on top of the stack and what comes next in the input. An empty cell is "
          "an error."));
}

Line MoveSkill_where(const View *v, const Question *q) {
    const Parse *parse = v->task->parses.at[q->parse];

    Cell cell = Parse_cell(parse, q->subject);
    if (cell.row == NONE)
        return Line_prose(
            v, _("No nonterminal is on top of the stack, so compare the top with the input."));
    return cell.column == NONE
               ? Line_prose(v, _("See whether the table has a place for what comes next."))
               : SAY(v, _("Look at {1}."), Show_cell(v, cell));
}

void MoveSkill_form(Form *form, const Task *task, const Question *q) {
    TableSkills_form(form, task->c, task->parses.at[q->parse]->moves.at[q->subject].row);
}

Parts MoveSkill_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                          Parts right) {
    (void)arena;
    (void)task;
    (void)q;
    FOR_EACH (Part, part, given)
        if (part->number == NONE && part->verb == right.at[0].verb &&
            (part->verb == VERB_SHIFT || part->verb == VERB_MATCH))
            part->number = right.at[0].number;
    return given;
}
