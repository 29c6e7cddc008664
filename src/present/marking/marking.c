#include "present/marking/marking.h"

#include <ctype.h>
#include <strings.h>

#include "present/show.h"
#include "read/answer/written_numbers.h"
#include "read/text/spellings.h"

static uint32_t weight_of(const Lesson *lesson, const char *key) {
    static const Weight USUAL[] = {{"items", 3}, {"table", 4}, {"trace", 2}, {"grammar", 4}};
    uint32_t weight = 1;
    for (uint32_t i = 0; i < COUNT_OF(USUAL); i++)
        weight = Text_equal(USUAL[i].part, key) ? USUAL[i].weight : weight;
    FOR_EACH (const Weight, given, lesson->exercise->weights)
        weight = strcasecmp(given->part, key) == 0 ? given->weight : weight;
    return weight;
}

void Marking_add(Marking *m, const View *v, Mistake mistake) {
    mistake.part = m->marks->parts.count;
    mistake.sentence = mistake.sentence.count > 0 ? mistake.sentence : mistake.why;
    PUSH(v->arena, m->marks->mistakes, mistake);
}

void Marking_end_part(Marking *m, const View *v, const char *key, Line name, double earned,
                      double total) {
    double share = total > 0 ? MIN(MAX(earned, 0) / total, 1) : 1;
    PUSH(v->arena, m->marks->parts,
         {m->task, key, name, weight_of(v->lesson, key), share, PART_READ, {0}});
    m->is_recognized = true;
}

void Marking_lack(Marking *m, const View *v, const char *key, Line name) {
    if (!m->submission->is_whole || weight_of(v->lesson, key) == 0)
        return;
    bool was_recognized = m->is_recognized;
    Marking_add(m, v,
                (Mistake){.row = name,
                          .why = Line_prose(v, _("This part is not answered.")),
                          .kind = _("not answered")});
    Marking_end_part(m, v, key, name, 0, 1);
    LAST(m->marks->parts).status = PART_ABSENT;
    m->is_recognized = was_recognized;
}

void Marking_assume(Marking *m, const View *v, Line convention) {
    const char *text = Line_text(v->arena, convention);
    FOR_EACH (const Line, known, m->marks->assumed)
        if (Text_equal(Line_text(v->arena, *known), text))
            return;
    PUSH(v->arena, m->marks->assumed, convention);
}

void Marking_pass_over(Marking *m, const View *v, Line part) {
    PUSH(v->arena, m->marks->passed_over, part);
}

static bool take_title(Scanner *s, const Method *method) {
    const char *const names[] = {Method_title(method), method->title ? method->title : method->name,
                                 method->name,         method->key,
                                 method->aliases[0],   NULL};
    Scanner next = *s;
    bool found =
        Scanner_take_word(&next, names) && !Rune_is_wordy(Text_peek(next.at)) && *next.at != '(';
    *s = found ? next : *s;
    return found;
}

/* Gives the task that a line such as "Task 2", "b) SLR(1)" or "LL(1) table" begins, or NONE. */
static uint32_t task_headed(Scanner s, const Lesson *lesson, uint32_t current) {
    static const char *const TASK[] = {"task", "exercise", "problem", "cerința", "cerinta", NULL};
    static const char *const TAIL[] = {"table",   "parsing table", "parser",
                                       "parsing", "tabela",        NULL};
    uint32_t number = 0;
    bool is_numbered = Scanner_take_word(&s, TASK) && Scanner_number(&s, &number);
    s.at += islower((unsigned char)s.at[0]) && s.at[1] == ')';
    s.at += strspn(s.at, " 0123456789.):-");
    Scanner_take_word(&s, TAIL);
    is_numbered = is_numbered && number > 0 && number <= lesson->tasks.count;
    uint32_t first = is_numbered ? number - 1 : MIN(current, lesson->tasks.count);
    for (uint32_t i = 0; i < lesson->tasks.count; i++) {
        uint32_t task = (first + i) % lesson->tasks.count;
        Scanner rest = s;
        if (!take_title(&rest, lesson->tasks.at[task]->method))
            continue;
        Scanner_take_word(&rest, TAIL);
        Scanner_take(&rest, ":");
        if (Scanner_at_end(&rest))
            return task;
    }
    return is_numbered && Scanner_at_end(&s) && lesson->tasks.count > 1 ? number - 1 : NONE;
}

/* Gives, by task, its lines under a heading; an empty range where it has none. */
static Range *cut_into_tasks(const Marking *m, const Lesson *lesson, uint32_t *first_heading) {
    Range *lines = NEW_ARRAY(m->scanner.arena, Range, lesson->tasks.count);
    uint32_t current = NONE;
    *first_heading = m->paper.count;
    for (uint32_t line = 0; line < m->paper.count; line++) {
        uint32_t task =
            task_headed(Scanner_at(m->scanner, m->paper.at[line].plain), lesson, current);
        if (task != NONE && lines[task].end == 0) {
            lines[task].first = line;
            current = task;
            *first_heading = MIN(*first_heading, line);
        }
        if (current != NONE)
            lines[current].end = line + 1;
    }
    return lines;
}

static void mark_task(Marking *m, const View *whole, uint32_t index) {
    const Task *task = whole->lesson->tasks.at[index];
    View v = View_of(*whole, task->c);
    v.task = task;
    m->task = index;
    m->lost = (Facts){0};
    m->scanner.k = MAX(task->method->k, 1);
    if (task->method->mark)
        task->method->mark(m, &v);
    else
        Marking_pass_over(m, &v, Show_method(&v, task->method));
}

static void mark_tasks(Marking *m, const View *v) {
    const Lesson *lesson = v->lesson;
    uint32_t first_heading = 0;
    const Range *headed = cut_into_tasks(m, lesson, &first_heading);
    m->is_recognized = first_heading < m->paper.count && m->submission->is_whole;
    Range opening = {0, lesson->tasks.count > 1 && first_heading < m->paper.count ? first_heading
                                                                                  : m->paper.count};
    m->own_numbers = WrittenNumbers_read(m->scanner, &m->paper);
    m->sets = WrittenSets_read(m->scanner, &m->paper);
    m->traces = WrittenTraces_read(m->scanner, &m->paper);
    for (uint32_t task = 0; task < lesson->tasks.count; task++) {
        m->has_heading = headed[task].end > 0;
        m->heading = headed[task].first;
        m->lines = m->has_heading && lesson->tasks.count > 1 ? headed[task] : opening;
        mark_task(m, v, task);
    }
}

/* Where nothing at all is filled in, every part counts as blank. */
static void mark_blank(Marking *m, const View *v) {
    Line name = Line_prose(v, _("Answer"));
    m->task = 0;
    Marking_add(m, v,
                (Mistake){.row = name,
                          .why = Line_prose(v, _("Nothing is filled in.")),
                          .kind = _("not answered")});
    Marking_end_part(m, v, "table", name, 0, 1);
}

static void note_unread_files(Marking *m, const View *v, const Diagnostics *unread) {
    Line files = {0};
    FOR_EACH (const Diagnostic, diagnostic, unread->list)
        if (diagnostic->severity == SEVERITY_ERROR)
            Line_list(
                v, &files, "; ",
                Show_text(v, Text_format(v->arena, "%s: %s", File_name(diagnostic->place.file),
                                         diagnostic->message)));
    if (files.count > 0)
        PUSH(v->arena, m->marks->parts,
             {0, "other", Line_prose(v, _("Other work")), 1, 0, PART_UNREAD, files});
}

Marks Marking_run(const View *v, const Submission *submission, Diagnostics *diagnostics) {
    Arena *arena = v->arena;
    Marks marks = {.file = submission->name, .names_tasks = v->lesson->tasks.count > 1};
    Marking m = {.submission = submission,
                 .marks = &marks,
                 .diagnostics = diagnostics,
                 .scanner = Scanner_make(arena, v->g, v->notation, 1, "")};
    bool is_read = false;
    Diagnostics unread = Diagnostics_make(arena);
    Diagnostics_add_all(&unread, &submission->unopened);
    FOR_EACH (const AnswerFile, file, submission->files)
        is_read |=
            Paper_add(arena, &m.paper, file->name, file->bytes, submission->encoding, &unread);
    if (is_read)
        mark_tasks(&m, v);
    if (!m.is_recognized && unread.errors > 0)
        *diagnostics = unread;
    if (!m.is_recognized && diagnostics->errors == 0)
        Diagnostics_error(
            diagnostics, (Place){submission->name, 1, NULL, 0},
            _("Begin with a line that names the columns; --blank prints a table to fill in."),
            _("there is no table for this grammar in the file"));
    if (!m.is_recognized || (diagnostics->errors > 0 && marks.parts.count == 0))
        return (Marks){.file = marks.file,
                       .standing = ANSWER_UNREADABLE,
                       .error = Diagnostics_first_error(diagnostics)};
    if (marks.parts.count == 0)
        mark_blank(&m, v);
    note_unread_files(&m, v, &unread);
    return marks;
}
