#include "present/marking/task_headings.h"

#include "base/text.h"
#include "read/text/spellings.h"

#include <ctype.h>

static bool take_title(Writing *s, const Method *method) {
    const char *const names[] = {Method_title(method), method->title ? method->title : method->name,
                                 method->name,         method->key,
                                 method->aliases[0],   NULL};
    Writing next = *s;
    bool found =
        Writing_take_word(&next, names) && !Rune_is_wordy(Text_peek(next.at)) && *next.at != '(';
    *s = found ? next : *s;
    return found;
}

/* Gives the task that a line such as "Task 2", "b) SLR(1)" or "LL(1) table" begins, or NONE. */
static uint32_t task_headed(Writing s, const Lesson *lesson, uint32_t current) {
    static const char *const TASK[] = {"task", "exercise", "problem", "cerința", "cerinta", NULL};
    static const char *const TAIL[] = {"table",   "parsing table", "parser",
                                       "parsing", "tabela",        NULL};
    uint32_t number = 0;
    bool is_numbered = Writing_take_word(&s, TASK) && Writing_number(&s, &number);
    s.at += islower((unsigned char)s.at[0]) && s.at[1] == ')';
    s.at += strspn(s.at, " 0123456789.):-");
    Writing_take_word(&s, TAIL);
    is_numbered = is_numbered && number > 0 && number <= lesson->tasks.count;
    uint32_t first = is_numbered ? number - 1 : MIN(current, lesson->tasks.count);
    for (uint32_t i = 0; i < lesson->tasks.count; i++) {
        uint32_t task = (first + i) % lesson->tasks.count;
        Writing rest = s;
        if (!take_title(&rest, lesson->tasks.at[task]->method))
            continue;
        Writing_take_word(&rest, TAIL);
        Writing_take(&rest, ":");
        if (Writing_at_end(&rest))
            return task;
    }
    return is_numbered && Writing_at_end(&s) && lesson->tasks.count > 1 ? number - 1 : NONE;
}

const Range *TaskHeadings_find(Writing s, const Paper *paper, const Lesson *lesson) {
    Range *lines = NEW_ARRAY(s.arena, Range, lesson->tasks.count);
    uint32_t current = NONE;
    for (uint32_t line = 0; line < paper->count; line++) {
        uint32_t task = task_headed(Writing_at(s, paper->at[line].plain), lesson, current);
        if (task != NONE && lines[task].end == 0) {
            lines[task].first = line;
            current = task;
        }
        if (current != NONE)
            lines[current].end = line + 1;
    }
    return lines;
}
