#include "topics/marking/move_list.h"

#include "present/lesson/reason.h"
#include "present/marking/marking.h"
#include "present/sheet.h"
#include "present/show.h"

/* Beyond this many moves only the common front counts. */
enum { LONGEST_TO_ALIGN = 2000 };

static uint32_t common_front(Strings a, Strings b) {
    uint32_t count = 0;
    while (count < MIN(a.count, b.count) && Text_equal(a.at[count], b.at[count]))
        count++;
    return count;
}

uint32_t MoveList_agreement(Arena *arena, Strings a, Strings b) {
    if (MAX(a.count, b.count) > LONGEST_TO_ALIGN)
        return common_front(a, b);
    uint32_t *row = NEW_ARRAY(arena, uint32_t, b.count + 1);
    FOR_EACH (const char *, move, a) {
        for (uint32_t j = 1, diagonal = 0; j <= b.count; j++) {
            uint32_t above = row[j];
            row[j] = Text_equal(*move, b.at[j - 1]) ? diagonal + 1 : MAX(above, row[j - 1]);
            diagonal = above;
        }
    }
    return row[b.count];
}

void MoveList_score(Marking *m, const View *v, Strings right, Indices steps, Strings written) {
    Line name = Show_parse_title(v, v->parse);
    if (written.count == 0) {
        Marking_lack(m, v, "trace", name);
        return;
    }
    uint32_t at = common_front(right, written);
    if (at < MAX(right.count, written.count)) {
        Line found =
            at < written.count ? Show_text(v, written.at[at]) : Line_prose(v, _("nothing"));
        Line expected = at < right.count ? Show_text(v, right.at[at]) : Line_prose(v, _("nothing"));
        Line row = Show_count(v, _("Move {1}"), at + 1);
        Line why = SAY(v, _("Here the trace has {1}, and should have {2}."), found, expected);
        if (at < right.count) {
            View then = View_at(*v, v->task, Task_step_of_move(v->task, v->at.parse, steps.at[at]));
            Line_list(v, &why, " ", Reason_of_step(&then));
        }
        Marking_add(m, v,
                    (Mistake){.row = name,
                              .column = row,
                              .found = found,
                              .expected = expected,
                              .why = why,
                              .sentence = SAY(v, "{1}: {2}", row, why),
                              .kind = _("a wrong move")});
    }
    Marking_end_part(m, v, "trace", name, MoveList_agreement(v->arena, right, written),
                     MAX(right.count, written.count));
}

/* Reads the next trace from `lines->first` on, and sets `lines` to where it stands. */
static Strings next_trace(const Marking *m, MoveReader *read, Range *lines) {
    Strings moves = {0};
    const char *title = Text_split(m->scanner.arena, _("Parse of {1}"), '{').at[0];
    bool is_last = false;
    for (lines->end = lines->first; lines->end < m->lines.end && !is_last; lines->end++) {
        const PaperLine *line = &m->paper.at[lines->end];
        if (moves.count > 0 && Text_starts(line->plain, title))
            break;
        const char *move =
            line->is_marked ? NULL : read(Scanner_at(m->scanner, line->plain), &is_last);
        if (move)
            PUSH(m->scanner.arena, moves, move);
    }
    return moves;
}

void MoveList_mark(Marking *m, const View *v, const Sheet *sheet, uint32_t offset,
                   MoveReader *read) {
    Strings right = {0};
    Indices steps = {0};
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        Line line = Sheet_line(sheet, v, Sheet_row(sheet, v->arena, row), sheet->widths,
                               (Range){0, sheet->column_count});
        const char *move = read(Scanner_at(m->scanner, Line_text(v->arena, line)), &(bool){false});
        if (move) {
            PUSH(v->arena, right, move);
            PUSH(v->arena, steps, row + offset);
        }
    }
    Strings best = {0};
    Range taken = {0, 0};
    double best_share = -1;
    for (Range lines = m->lines; lines.first < m->lines.end; lines.first = lines.end) {
        Strings moves = next_trace(m, read, &lines);
        double share = (double)MoveList_agreement(v->arena, right, moves) /
                       MAX(MAX(right.count, moves.count), 1);
        if (moves.count > 0 && share > best_share) {
            best = moves;
            best_share = share;
            taken = lines;
        }
    }
    FOR_RANGE (line, taken)
        m->paper.at[line].is_marked |=
            read(Scanner_at(m->scanner, m->paper.at[line].plain), &(bool){false}) != NULL;
    MoveList_score(m, v, right, steps, best);
}
