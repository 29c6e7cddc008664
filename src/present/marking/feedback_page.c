#include "present/marking/feedback_page.h"

#include "present/show.h"

Line FeedbackPage_result(const View *v, const Marks *marks) {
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

Line FeedbackPage_name(const View *v, const Marks *marks) {
    return Show_text(v, marks->student ? marks->student : marks->file);
}

Line FeedbackPage_part_name(const View *v, const Marks *marks, const MarkedPart *part) {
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

Lines FeedbackPage_of_part(const View *v, const Marks *marks, uint32_t part) {
    Lines lines = {0};
    FOR_EACH (const Mistake, mistake, marks->mistakes) {
        if (mistake->part != part)
            continue;
        Line line = mistake->cause.count > 0 ? shared_cause(v, marks, mistake) : mistake->sentence;
        if (line.count > 0)
            PUSH(v->arena, lines, line);
    }
    return lines;
}

static void write_part(Document *d, const View *v, const Marks *marks, uint32_t part) {
    Lines lines = FeedbackPage_of_part(v, marks, part);
    if (lines.count > 0 && marks->parts.count > 1)
        Document_line(d, v, BLOCK_SUBHEADING,
                      FeedbackPage_part_name(v, marks, &marks->parts.at[part]));
    FOR_EACH (const Line, line, lines)
        Document_item(d, v, *line);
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
            Line_list(v, &all, "; ",
                      SAY(v, "{1} ({2})", FeedbackPage_part_name(v, marks, part), part->unread));
    return all;
}

void FeedbackPage_write(Document *d, const View *v, const Marks *marks) {
    Document_line(d, v, BLOCK_SUBHEADING,
                  SAY(v, "{1}: {2}", FeedbackPage_name(v, marks), FeedbackPage_result(v, marks)));
    if (marks->student && marks->standing == ANSWER_UNREADABLE)
        Document_text(d, v, Show_text(v, marks->error));
    if (marks->parts.count > 1) {
        Sheet *sheet = Sheet_new(v, (Line){0}, 3);
        SHEET_HEAD(sheet, Line_prose(v, _("Part")), Line_prose(v, _("Weight")),
                   Line_prose(v, _("Score")));
        sheet->flush_right = ~1U;
        FOR_EACH (const MarkedPart, part, marks->parts)
            SHEET_ADD(sheet, FeedbackPage_part_name(v, marks, part), Show_number(v, part->weight),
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
