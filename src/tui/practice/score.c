#include "tui/practice/score.h"

#include "present/lesson/feedback.h"
#include "present/show.h"

Page Score_page(const View *v, const Practice *practice) {
    uint32_t counts[RESULT_COUNT] = {0};
    for (uint32_t i = 0; i < practice->questions.count; i++)
        counts[practice->results[i]] += Practice_counts(practice, i);
    Page page = {.heading =
                     Line_of(v, ROLE_KEY, practice->only_skill ? _("Review") : _("Practice")),
                 .scene.columns = {{Feedback_score(v, practice), NULL}},
                 .note_height = 3};
    PUSH(v->arena, page.notes,
         SAY(v, _("*{1} of {2} right.* Missed: {3}. Still to do: {4}."),
             Show_number(v, counts[RESULT_RIGHT] + counts[RESULT_HELPED]),
             Show_number(v, Practice_total(practice, practice->questions.count)),
             Show_number(v, counts[RESULT_WRONG] + counts[RESULT_SKIPPED]),
             Show_number(v, counts[RESULT_OPEN])));
    return page;
}
