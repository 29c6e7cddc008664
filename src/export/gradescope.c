/* One student's marks as the results.json of a Gradescope autograder, out of 100 points. */
#include "export/writers.h"

#include "present/json.h"
#include "present/marking/feedback_page.h"

static void write_points(Json *j, const char *key, double points) {
    uint32_t hundredths = (uint32_t)(100 * points + 0.5);
    Json_raw(Json_key(j, key),
             Text_format(j->arena, "%u.%02u", hundredths / 100, hundredths % 100));
}

/* Gradescope would otherwise be free to take the text for markup. */
static void write_output(Json *j, const char *text) {
    Json_string(Json_key(j, "output"), text);
    Json_string(Json_key(j, "output_format"), "text");
}

static void write_part(Json *j, const View *v, const Marks *marks, uint32_t index, double points) {
    const MarkedPart *part = &marks->parts.at[index];
    Lines lines = FeedbackPage_of_part(v, marks, index);
    Strings texts = {0};
    if (part->status == PART_UNREAD)
        PUSH(v->arena, lines,
             SAY(v, _("*Not read, so a person has to mark it:* {1}."), part->unread));
    FOR_EACH (const Line, line, lines)
        PUSH(v->arena, texts, Line_text(v->arena, *line));
    Json_begin(Json_on_new_line(j), "{");
    Json_string(Json_key(j, "name"), Line_text(v->arena, FeedbackPage_part_name(v, marks, part)));
    write_points(j, "score", points * part->share);
    write_points(j, "max_score", points);
    Json_string(Json_key(j, "status"), lines.count == 0 ? "passed" : "failed");
    write_output(j, Text_join(v->arena, texts, "\n"));
    Json_end(j, "}");
}

Stop Gradescope_export(const Export *export) {
    const View *v = &export->v;
    const Marks *marks = export->report->marks.at;
    Json j = {export->out, v->arena, NULL, false};
    uint32_t total = 0;
    FOR_EACH (const MarkedPart, part, marks->parts)
        total += part->weight;
    Json_begin(&j, "{");
    Json_number(Json_key(&j, "score"), Marks_score(marks));
    write_output(&j,
                 marks->error ? marks->error : Line_text(v->arena, FeedbackPage_result(v, marks)));
    Json_begin(Json_key(&j, "tests"), "[");
    for (uint32_t i = 0; i < marks->parts.count; i++)
        write_part(&j, v, marks, i, 100.0 * marks->parts.at[i].weight / MAX(total, 1));
    Json_end(&j, "]}\n");
    return STOP_NONE;
}
