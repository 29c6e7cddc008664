#include "read/course/submission_name.h"

#include "base/text.h"

#define DIGITS "0123456789"

static const char *up_to(Arena *arena, const char *from, const char *end) {
    return Text_copy(arena, from, (size_t)(end - from));
}

static bool read_moodle(Arena *arena, const char *name, SubmissionName *read) {
    const char *mark = strstr(name, "_assignsubmission_");
    const char *number = mark;
    while (number && number > name && Rune_is_digit((Rune)number[-1]))
        number--;
    if (number == mark || number == name || number[-1] != '_')
        return false;
    const char *rest = strchr(mark + strlen("_assignsubmission_"), '_');
    *read = (SubmissionName){SYSTEM_MOODLE, up_to(arena, name, number - 1),
                             up_to(arena, number, mark), "", rest ? rest + 1 : ""};
    return true;
}

static bool read_blackboard(Arena *arena, const char *name, SubmissionName *read) {
    const char *mark = strstr(name, "_attempt_");
    const char *time = mark ? mark + strlen("_attempt_") : "";
    const char *end = time + strspn(time, DIGITS "-");
    if ((size_t)(end - time) != strlen("2026-11-01-09-00-00"))
        return false;
    *read = (SubmissionName){SYSTEM_BLACKBOARD, "", up_to(arena, name, mark),
                             up_to(arena, time, end), *end == '_' ? end + 1 : ""};
    return true;
}

/* The user's number is followed by that of the file, or by "text" for what was typed in. */
static bool read_canvas(Arena *arena, const char *name, SubmissionName *read) {
    const char *end = strchr(name, '_');
    if (!end || end == name || strcspn(name, " ABCDEFGHIJKLMNOPQRSTUVWXYZ") < (size_t)(end - name))
        return false;
    const char *user =
        end + (Text_starts(end, "_LATE_") || Text_starts(end, "_late_") ? strlen("_LATE_") : 1);
    const char *after = user + strspn(user, DIGITS);
    size_t file = *after == '_' ? strspn(after + 1, DIGITS) : 0;
    if (after == user || !(Text_starts(after, "_text.") || (file > 0 && after[1 + file] == '_')))
        return false;
    *read = (SubmissionName){SYSTEM_CANVAS, up_to(arena, name, end), up_to(arena, user, after), "",
                             after + 1 + file + (file > 0)};
    return true;
}

SubmissionName SubmissionName_read(Arena *arena, const char *name) {
    SubmissionName read = {SYSTEM_NONE, "", "", "", name};
    if (!read_moodle(arena, name, &read) && !read_blackboard(arena, name, &read))
        read_canvas(arena, name, &read);
    return read;
}

/* Moodle cuts the name at its underscores, and before version 4.1 wants one at the end too. */
const char *SubmissionName_for_moodle(Arena *arena, const Student *student) {
    char *name = Text_copy(arena, student->name, strlen(student->name));
    for (char *at = name; *at; at++)
        if (strchr("_/\\:.", *at) || (unsigned char)*at < ' ')
            *at = ' ';
    return Text_format(arena, "%s_%s_assignsubmission_file_", Text_shorten(arena, name, 60),
                       student->key);
}
