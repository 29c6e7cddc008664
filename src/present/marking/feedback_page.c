#include "present/marking/feedback_page.h"

#include "base/heap.h"
#include "present/show.h"

static Line result_of(const View *v, const Marks *marks) {
    uint32_t count = marks->mistakes.count;
    switch (marks->standing) {
    case ANSWER_UNREADABLE:
        return Line_prose(v, _("cannot be read"));
    case ANSWER_MISSING:
        return Line_prose(v, _("no answer"));
    case ANSWER_OF_NOBODY:
        return Line_prose(v, _("of no student"));
    case ANSWER_MARKED:
        break;
    }
    Line mistakes = Show_count(v, PLURAL("{1} mistake", "{1} mistakes", count), count);
    Line score = Show_number(v, Marks_score(marks));
    if (Marks_have_unread(marks))
        return SAY(v,
                   count > 0 ? _("{1}; not all was read; score {2} to {3}")
                             : _("not all was read; score {2} to {3}"),
                   mistakes, score, Show_number(v, Marks_score_at_most(marks)));
    return count == 0 ? Line_prose(v, _("correct")) : SAY(v, _("{1}; score {2}"), mistakes, score);
}

static Line name_of(const View *v, const Marks *marks) {
    return Show_text(v, marks->student ? marks->student : marks->file);
}

static Line part_name(const View *v, const Marks *marks, const MarkedPart *part) {
    return marks->names_tasks
               ? SAY(v, _("Task {1}: {2}"), Show_number(v, part->task + 1), part->name)
               : CAT(v, part->name);
}

Line FeedbackPage_place(const View *v, const Mistake *mistake) {
    Line place = CAT(v, Show_sign(v, "["), mistake->row);
    if (mistake->column.count > 0)
        Line_list(v, &place, ", ", mistake->column);
    return CAT(v, place, Show_sign(v, "]"));
}

static bool has_cause(const View *v, const Mistake *mistake, uint32_t part, const char *cause) {
    return mistake->part == part && Text_equal(Line_text(v->arena, mistake->cause), cause);
}

/* The mistakes of one cause are told once, with their places. */
static Line shared_cause(const View *v, const Marks *marks, const Mistake *first) {
    const char *cause = Line_text(v->arena, first->cause);
    Line places = {0};
    FOR_EACH (const Mistake, mistake, marks->mistakes) {
        if (!has_cause(v, mistake, first->part, cause))
            continue;
        if (mistake < first)
            return (Line){0};
        Line_list(v, &places, " ", FeedbackPage_place(v, mistake));
    }
    if (first->follows && marks->parts.at[first->part].is_capped)
        return SAY(
            v, _("{1} That explains {2}, but too little else is right for this to earn in full."),
            first->cause, places);
    return SAY(v,
               first->follows ? _("{1} That explains {2}, which costs nothing more.")
                              : _("{1} That explains {2}, and counts once."),
               first->cause, places);
}

static void write_part(Document *d, const View *v, const Marks *marks, uint32_t part) {
    bool has_begun = marks->parts.count == 1;
    FOR_EACH (const Mistake, mistake, marks->mistakes) {
        Line line = mistake->part == part ? mistake->sentence : (Line){0};
        line = mistake->part == part && mistake->cause.count > 0 ? shared_cause(v, marks, mistake)
                                                                 : line;
        if (line.count == 0)
            continue;
        if (!has_begun)
            Document_line(d, v, BLOCK_SUBHEADING, part_name(v, marks, &marks->parts.at[part]));
        has_begun = true;
        Document_item(d, v, line);
    }
}

static Line joined(const View *v, Lines lines) {
    Line all = {0};
    FOR_EACH (const Line, line, lines)
        Line_list(v, &all, "; ", *line);
    return all;
}

Line FeedbackPage_assumed(const View *v, const Marks *marks) {
    return joined(v, marks->assumed);
}

Line FeedbackPage_unread(const View *v, const Marks *marks) {
    Line all = {0};
    FOR_EACH (const MarkedPart, part, marks->parts)
        if (part->status == PART_UNREAD)
            Line_list(v, &all, "; ", SAY(v, "{1} ({2})", part_name(v, marks, part), part->unread));
    return all;
}

void FeedbackPage_write(Document *d, const View *v, const Marks *marks) {
    Document_line(d, v, BLOCK_SUBHEADING,
                  SAY(v, "{1}: {2}", name_of(v, marks), result_of(v, marks)));
    if (marks->student && marks->standing == ANSWER_UNREADABLE)
        Document_text(d, v, Show_text(v, marks->error));
    if (marks->parts.count > 1) {
        Sheet *sheet = Sheet_new(v, (Line){0}, 3);
        SHEET_HEAD(sheet, Line_prose(v, _("Part")), Line_prose(v, _("Weight")),
                   Line_prose(v, _("Score")));
        sheet->flush_right = ~1U;
        FOR_EACH (const MarkedPart, part, marks->parts)
            SHEET_ADD(sheet, part_name(v, marks, part), Show_number(v, part->weight),
                      part->status == PART_UNREAD ? Line_prose(v, _("not read"))
                                                  : Show_number(v, Marks_percent(part->share)));
        Document_sheet(d, v, sheet);
    }
    for (uint32_t part = 0; part < marks->parts.count; part++)
        write_part(d, v, marks, part);
    if (Marks_have_unread(marks))
        Document_text(d, v,
                      SAY(v, _("*Not read, so a person has to mark it:* {1}."),
                          FeedbackPage_unread(v, marks)));
    if (marks->assumed.count > 0)
        Document_text(d, v, SAY(v, _("*Assumed:* {1}."), joined(v, marks->assumed)));
    if (marks->passed_over.count > 0)
        Document_text(d, v, SAY(v, _("*Not marked:* {1}."), joined(v, marks->passed_over)));
}

/* Counts the students who made each kind of mistake, the commonest first. */
static Heap count_kinds(const View *v, MarksList list, Pool *kinds) {
    Indices students = {0};
    FOR_EACH (const Marks, marks, list) {
        Indices own = {0};
        FOR_EACH (const Mistake, mistake, marks->mistakes) {
            uint32_t kind = Pool_intern_text(
                kinds,
                Text_format(v->arena, "%s\n%s", marks->parts.at[mistake->part].key, mistake->kind));
            while (students.count <= kind)
                PUSH(v->arena, students, 0);
            if (mistake->follows || Indices_find(&own, kind) != NONE)
                continue;
            PUSH(v->arena, own, kind);
            students.at[kind]++;
        }
    }
    Heap commonest = {0};
    for (uint32_t kind = 0; kind < students.count; kind++)
        if (students.at[kind] > 0)
            Heap_push(v->arena, &commonest, NONE - students.at[kind], kind);
    return commonest;
}

void FeedbackPage_write_summary(Document *d, const View *v, MarksList list) {
    enum { MOST_KINDS = 8 };
    uint32_t marked = 0;
    uint32_t unread = 0;
    uint32_t sum = 0;
    FOR_EACH (const Marks, marks, list) {
        bool is_settled = marks->standing == ANSWER_MARKED && !Marks_have_unread(marks);
        marked += is_settled;
        unread += Marks_have_unread(marks);
        sum += is_settled ? Marks_score(marks) : 0;
    }
    Line count = SAY(
        v, marked > 0 ? _("Marked: {1} of {2}. The mean score is {3}.") : _("Marked: {1} of {2}."),
        Show_number(v, marked), Show_number(v, list.count),
        Show_number(v, (sum + marked / 2) / MAX(marked, 1)));
    if (unread > 0)
        Line_list(v, &count, " ",
                  SAY(v, _("Left for a person to finish: {1}."), Show_number(v, unread)));
    Document_text(d, v, count);
    Pool kinds = Pool_make(v->arena);
    Heap commonest = count_kinds(v, list, &kinds);
    if (commonest.count > 0)
        Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("The commonest mistakes")));
    for (uint32_t i = 0; i < MOST_KINDS && commonest.count > 0; i++) {
        HeapEntry entry = Heap_pop(&commonest);
        Strings words = Text_split(v->arena, Pool_text(&kinds, entry.value), '\n');
        uint32_t students = NONE - (uint32_t)entry.cost;
        Document_item(d, v,
                      SAY(v, "{1}, {2}: {3}",
                          Show_count(v, PLURAL("{1} student", "{1} students", students), students),
                          Show_text(v, words.at[0]), Show_text(v, words.at[1])));
    }
}

void FeedbackPage_write_class(Document *d, const View *v, MarksList list, bool in_detail) {
    Sheet *overview = Sheet_new(v, (Line){0}, 2);
    FOR_EACH (const Marks, marks, list) {
        if (!in_detail) {
            SHEET_ADD(overview, name_of(v, marks), result_of(v, marks));
            continue;
        }
        View scratch = View_in(*v, Arena_new(v->arena));
        FeedbackPage_write(d, &scratch, marks);
        Arena_free(scratch.arena);
    }
    if (!in_detail)
        Document_sheet(d, v, overview);
    if (list.count > 1)
        FeedbackPage_write_summary(d, v, list);
}
