#include "present/lesson/reason.h"

#include "present/show.h"

/* Says how the parse ends: "a b c c is accepted." */
Line Reason_outcome(const View *v, const Parse *parse) {
    static const char *const OUTCOMES[] = {
        [OUTCOME_ACCEPTED] = N_("{1} is accepted."),
        [OUTCOME_REJECTED] = N_("{1} is rejected."),
        [OUTCOME_CONFLICT] = N_("The parse of {1} stops at a conflict."),
        [OUTCOME_LOOP] = N_("The parse of {1} would never end.")};
    Line sentence =
        Line_head(v, Show_sentence(v, parse->request.sentence), v->is_screen ? 40 : NONE);
    const char *text = parse->request.text;
    if (text)
        sentence = Show_scanned(v, text, (Range){0, (uint32_t)strlen(text)});
    if (parse->is_refused)
        return SAY(v, _("{1} is not parsed."), sentence);
    if (parse->request.places && parse->outcome == OUTCOME_REJECTED && !parse->has_chosen &&
        parse->error_position < parse->request.sentence.count && parse->expected.count > 0) {
        Range place = parse->request.places[parse->error_position];
        return SAY(v, _("{1} is rejected at character {2}, in {3}."), sentence,
                   Show_number(v, Text_length(Text_copy(v->arena, text, place.first)) + 1),
                   Show_scanned(v, text, place));
    }
    bool was_steered = parse->has_chosen && parse->outcome == OUTCOME_REJECTED;
    return SAY(v,
               was_steered ? _("With the actions that were chosen, {1} is rejected.")
                           : _(OUTCOMES[parse->outcome]),
               sentence);
}

static Line task_verdict(const View *v) {
    enum { MOST = 3 };
    /* A parse that has stopped at a conflict waits for a choice, which matters more. */
    if (v->parse->outcome == OUTCOME_CONFLICT && !v->parse->is_refused)
        return CAT(v, Reason_outcome(v, v->parse), Show_text(v, " "),
                   View_rule(v)->reason(v, View_own_step(v)));
    Line line = v->c->method->verdict(v);
    uint32_t count = v->task->parses.count;
    for (uint32_t i = count - MIN(count, MOST); i < count; i++)
        if (Registry_is_listed(v->lesson->catalog->registry, v->c->method))
            Line_list(v, &line, " ", Reason_outcome(v, v->task->parses.at[i]));
    return line;
}

Line Reason_of_step(const View *v) {
    return v->at.is_verdict ? task_verdict(v) : View_rule(v)->reason(v, View_own_step(v));
}

Line Reason_of_fact(const View *v, Fact fact) {
    Line own = fact.kind->reason ? fact.kind->reason(v, fact) : (Line){0};
    if (own.count > 0)
        return own;
    View then = View_at(*v, v->task, View_birth(v, fact));
    return Reason_of_step(&then);
}

Line Reason_statement(const View *v, Fact fact) {
    return fact.kind->statement(v, fact);
}
