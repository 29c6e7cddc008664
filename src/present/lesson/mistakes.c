#include "present/lesson/mistakes.h"

#include "present/show.h"

MistakeText Mistakes_describe(const View *v, const Marks *marks, const Mistake *mistake) {
    View of_marks = View_of(*v, marks->c);
    return marks->phase->describe(&of_marks, marks, mistake);
}

static Line mistake_line(const View *v, const Marks *marks, const Mistake *mistake) {
    MistakeText text = Mistakes_describe(v, marks, mistake);
    if (mistake->kind == MISTAKE_IN_GRAMMAR)
        return text.why;
    if (Mistake_is_of_state(mistake))
        return mistake->row || marks->names[mistake->right_row]
                   ? SAY(v, _("*Row {1}.* {2}"), text.row, text.why)
                   : text.why;
    const char *format = _("*Row {1}, column {2}:* {3} should be {4}. {5}");
    if (!mistake->cell && strchr(Line_text(v->arena, text.expected), '?'))
        format = _("*Row {1}, column {2}* should not be empty. {5}");
    else if (!mistake->cell)
        format = _("*Row {1}, column {2}:* {4} is missing. {5}");
    else if (text.expected.count == 0)
        format = _("*Row {1}, column {2}:* {3} should not be there. {5}");
    return SAY(v, format, text.row, text.column, text.found, text.expected, text.why);
}

static Line result_of(const View *v, const Marks *marks) {
    uint32_t count = marks->mistakes.count;
    if (!marks->is_read)
        return Line_prose(v, _("cannot be read"));
    return count == 0 ? Line_prose(v, _("correct"))
                      : Show_count(v, PLURAL("{1} mistake", "{1} mistakes", count), count);
}

void Mistakes_write(Document *d, const View *v, MarksList list, bool in_detail) {
    Sheet *overview = Sheet_new(v, (Line){0}, 2);
    FOR_EACH (const Marks, marks, list) {
        if (!in_detail) {
            SHEET_ADD(overview, Show_text(v, marks->file), result_of(v, marks));
            continue;
        }
        Document_line(d, v, BLOCK_SUBHEADING,
                      SAY(v, "{1}: {2}", Show_text(v, marks->file), result_of(v, marks)));
        FOR_EACH (const Mistake, mistake, marks->mistakes)
            Document_line(d, v, BLOCK_ITEM, mistake_line(v, marks, mistake));
    }
    if (!in_detail)
        Document_sheet(d, v, overview);
}
