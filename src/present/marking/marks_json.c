#include "present/marking/marks_json.h"

#include "present/line.h"

static void write_line(Json *j, const char *key, Line line) {
    Json_string(Json_key(j, key), Line_text(j->arena, line));
}

static void write_lines(Json *j, const char *key, Lines lines) {
    Json_begin(Json_key(j, key), "[");
    FOR_EACH (const Line, line, lines)
        Json_string(j, Line_text(j->arena, *line));
    Json_end(j, "]");
}

static void write_mistake(Json *j, const Mistake *mistake) {
    Json_begin(Json_on_new_line(j), "{");
    write_line(j, "row", mistake->row);
    write_line(j, "on", mistake->column);
    write_line(j, "found", mistake->found);
    write_line(j, "expected", mistake->expected);
    write_line(j, "why", mistake->why);
    Json_number(Json_key(j, "part"), mistake->part);
    if (mistake->cause.count > 0)
        write_line(j, "cause", mistake->cause);
    Json_raw(Json_key(j, "follows"), mistake->follows ? "true" : "false");
    Json_end(j, "}");
}

static void write_marks(Json *j, const Marks *marks) {
    static const char *const STATUSES[] = {
        [PART_READ] = "read", [PART_ABSENT] = "absent", [PART_UNREAD] = "unread"};
    Json_begin(Json_on_new_line(j), "{");
    Json_string(Json_key(j, "file"), marks->file);
    if (marks->student)
        Json_string(Json_key(j, "student"), marks->student);
    Json_raw(Json_key(j, "correct"), Marks_are_full(marks) ? "true" : "false");
    if (marks->standing != ANSWER_MARKED)
        Json_string(Json_key(j, "error"), marks->error);
    Json_number(Json_key(j, "score"), Marks_score(marks));
    Json_number(Json_key(j, "score_at_most"), Marks_score_at_most(marks));
    Json_begin(Json_key(j, "parts"), "[");
    FOR_EACH (const MarkedPart, part, marks->parts) {
        Json_begin(j, "{");
        Json_number(Json_key(j, "task"), part->task + 1);
        Json_string(Json_key(j, "name"), part->key);
        Json_number(Json_key(j, "weight"), part->weight);
        Json_number(Json_key(j, "score"), Marks_percent(part->share));
        Json_string(Json_key(j, "status"), STATUSES[part->status]);
        if (part->status == PART_UNREAD)
            write_line(j, "unread", part->unread);
        Json_end(j, "}");
    }
    Json_end(j, "]");
    write_lines(j, "assumed", marks->assumed);
    write_lines(j, "passed_over", marks->passed_over);
    Json_begin(Json_key(j, "mistakes"), "[");
    FOR_EACH (const Mistake, mistake, marks->mistakes)
        write_mistake(j, mistake);
    Json_end(j, "]}");
}

void MarksJson_write(Json *j, MarksList list) {
    if (list.count == 0)
        return;
    Json_begin(Json_key(Json_on_new_line(j), "checks"), "[");
    FOR_EACH (const Marks, marks, list)
        write_marks(j, marks);
    Json_end(j, "]");
}
