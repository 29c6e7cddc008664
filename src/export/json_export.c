/* The results for scripts. They are the same in every notation. */
#include "export/writers.h"

#include "present/marking/marks_json.h"
#include "topics/tools.h"

static void write_warnings(Json *j, const Diagnostics *warnings) {
    Json_begin(Json_key(Json_on_new_line(j), "warnings"), "[");
    FOR_EACH (const Diagnostic, warning, warnings->list) {
        Json_begin(j, "{");
        Json_number(Json_key(j, "line"), warning->place.line);
        Json_string(Json_key(j, "message"), warning->message);
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

static void write_parse(Json *j, const View *v, uint32_t number, bool with_outcome) {
    static const char *const OUTCOMES[] = {[OUTCOME_ACCEPTED] = "accepted",
                                           [OUTCOME_REJECTED] = "rejected",
                                           [OUTCOME_CONFLICT] = "conflict",
                                           [OUTCOME_LOOP] = "loop"};
    View done = View_at(*v, v->task, Task_step_of_move(v->task, number + 1, 0) - 1);
    Symbols sentence = done.parse->request.sentence;
    Json_begin(Json_on_new_line(j), "{");
    Json_names(Json_key(j, "input"), sentence.at, sentence.count);
    if (with_outcome)
        Json_string(Json_key(j, "outcome"), OUTCOMES[done.parse->outcome]);
    for (uint32_t phase = 0; phase < done.parse->history.phases.count; phase++)
        if (v->task->method->parse_phases[phase]->json)
            v->task->method->parse_phases[phase]->json(j, &done);
    Json_end(j, "}");
}

static Stop write_result(Json *j, View v, const Task *task, bool with_conflicts) {
    v = View_of(v, task->c);
    v.task = task;
    Json_begin(Json_on_new_line(j), "{");
    Json_string(Json_key(j, "method"), task->method->key);
    FOR_EACH (const Phase *const, phase, task->c->phases)
        if ((*phase)->json)
            (*phase)->json(j, &v);
    Json_begin(Json_key(j, "parses"), "[");
    for (uint32_t parse = 0; parse < task->parses.count; parse++)
        write_parse(j, &v, parse, true);
    Json_end(j, "]");
    Stop stop = with_conflicts ? ConflictJson_write(j, &v) : STOP_NONE;
    Json_end(j, "}");
    return stop;
}

static void write_derivations(Json *j, View v, Range tasks) {
    bool has_begun = false;
    FOR_RANGE (index, tasks) {
        v.task = v.lesson->tasks.at[index];
        for (uint32_t parse = 0; v.task->method->takes_forms && parse < v.task->parses.count;
             parse++) {
            if (!has_begun)
                Json_begin(Json_key(Json_on_new_line(j), "derivations"), "[");
            has_begun = true;
            write_parse(j, &v, parse, false);
        }
    }
    if (has_begun)
        Json_end(j, "]");
}

/* Each student of a class has a grammar of their own, so only the marks are written. */
static Stop write_class(const Export *export) {
    Json json = {export->out, export->v.arena, NULL, false};
    Json_begin(&json, "{");
    Json_number(Json_key(&json, "format"), 1);
    MarksJson_write(&json, export->report->marks);
    Json_end(&json, "}\n");
    return STOP_NONE;
}

Stop JsonExport_write(const Export *export) {
    const Report *report = export->report;
    if (!report->lesson)
        return write_class(export);
    Stop stop = STOP_NONE;
    Lesson *lesson = Lesson_plain(export->v.arena, report->lesson, &stop);
    if (lesson && report->classes)
        stop = Classify_lesson(lesson);
    if (!lesson || stop != STOP_NONE)
        return stop;
    View v = View_make(export->v.arena, lesson, export->v.charset);
    Json json = {export->out, v.arena, lesson->g, false};
    Json *j = &json;
    Json_begin(j, "{");
    Json_number(Json_key(j, "format"), 1);
    Json_grammar(Json_key(Json_on_new_line(j), "grammar"));
    write_warnings(j, &lesson->warnings);
    Json_begin(Json_key(Json_on_new_line(j), "results"), "[");
    for (uint32_t index = report->tasks.first; index < report->tasks.end && stop == STOP_NONE;
         index++)
        if (Registry_is_listed(lesson->catalog->registry, lesson->tasks.at[index]->method))
            stop = write_result(j, v, lesson->tasks.at[index], report->conflicts);
    Json_end(j, "]");
    write_derivations(j, v, report->tasks);
    Evaluation_json(j, &v);
    if (report->equivalence)
        LanguageReport_json(j, report->equivalence);
    if (report->classes)
        ClassReport_json(j, lesson->classes);
    MarksJson_write(j, report->marks);
    Json_end(j, "}\n");
    return stop;
}
