#include "cli/feedback_files.h"

#include <stdlib.h>

#include "cli/handed_files.h"
#include "cli/output.h"
#include "read/course/submission_name.h"

/* Gives a name that no other page has, and that is short enough for any file system. */
static const char *page_name(Pool *taken, const Marks *marks) {
    enum { LONGEST = 200 };
    const char *own = File_name(marks->file);
    const char *whole = marks->student ? marks->student : own + strspn(own, ".");
    const char *end = whole;
    while (*end && *end != '\\' && end - whole < LONGEST)
        Text_next(&end);
    const char *stem =
        end == whole
            ? "answer"
            : Text_printable(taken->arena, Text_copy(taken->arena, whole, (size_t)(end - whole)));
    const char *name = stem;
    for (uint32_t n = 2; !Pool_add(taken, Text_in_small_letters(taken->arena, name), strlen(name));
         n++)
        name = Text_format(taken->arena, "%s-%u", stem, n);
    return name;
}

/* Gives the participant whom the list or the answer's own name tells of; their key is NULL if there
 * is none. */
static Student participant_of(Arena *arena, const Class *class, const Marks *marks) {
    const Student *student = Class_find(class, marks->student);
    SubmissionName name = SubmissionName_read(arena, File_name(marks->file));
    if (student && student->key && class->list.system == SYSTEM_MOODLE)
        return *student;
    return (Student){.name = name.who, .key = name.system == SYSTEM_MOODLE ? name.key : NULL};
}

typedef struct {
    Printing *p;
    Format format;
    const char *folder; /* or NULL for an archive */
    ZipMembers members;
} PageWriter;

/* A page that cannot be written is reported, and costs nobody else theirs. */
static void write_page(PageWriter *pages, const Report *page, const char *stem) {
    Printing *p = pages->p;
    View v = View_make(Arena_new(p->arena), page->lesson,
                       p->arguments->given[OPTION_ASCII] ? CHARSET_ASCII_SIGNS : CHARSET_UNICODE);
    Diagnostics diagnostics = Diagnostics_make(v.arena);
    const char *name = Text_format(p->arena, "%s.%s", stem, Format_ending(pages->format));
    if (pages->folder)
        Output_write(&v, page, pages->format, Text_format(v.arena, "%s/%s", pages->folder, name),
                     &diagnostics);
    else
        PUSH(p->arena, pages->members,
             {name, Output_bytes(p->arena, &v, page, pages->format, &diagnostics)});
    Output_diagnostics(v.arena, &diagnostics, p->charset);
    p->met_unreadable = p->met_unreadable || diagnostics.errors > 0;
    Arena_free(v.arena);
}

void FeedbackFiles_write(Printing *p, const Class *class, const Report *all, const char *where) {
    Format format = p->arguments->format;
    PageWriter pages = {p,
                        Format_is_document(format) ? format : FORMAT_TEXT,
                        HandedFiles_is_archive(where) ? NULL : where,
                        {0}};
    if (pages.folder && !Output_make_folder(p->arena, where, p->diagnostics))
        return;
    Pool taken = Pool_make(p->arena);
    Report page = *all;
    FOR_EACH (Marks, marks, all->marks) {
        Student participant = pages.folder ? (Student){0} : participant_of(p->arena, class, marks);
        page.marks = (MarksList){marks, 1, 0};
        if (marks->standing != ANSWER_OF_NOBODY)
            write_page(&pages, &page,
                       participant.key
                           ? Text_format(p->arena, "%s/feedback",
                                         SubmissionName_for_moodle(p->arena, &participant))
                           : page_name(&taken, marks));
    }
    if (!pages.folder)
        Output_archive(p->arena, where, pages.members, p->diagnostics);
}
