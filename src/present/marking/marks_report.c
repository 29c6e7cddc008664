#include "present/marking/marks_report.h"

#include "base/heap.h"
#include "present/marking/feedback_page.h"
#include "present/show.h"

static void write_counts(Document *d, const View *v, MarksList list) {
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
}

static Line full_name(const View *v, const Marks *marks) {
    bool has_name = marks->student_name && *marks->student_name;
    return has_name
               ? SAY(v, "{1} ({2})", Show_text(v, marks->student_name), FeedbackPage_name(v, marks))
               : FeedbackPage_name(v, marks);
}

static void write_for_a_person(Document *d, const View *v, MarksList list, Strings set_by_hand) {
    Lines items = {0};
    Line missing = {0};
    FOR_EACH (const Marks, marks, list) {
        if (marks->standing == ANSWER_MISSING)
            Line_list(v, &missing, "; ", full_name(v, marks));
        else if (marks->standing != ANSWER_MARKED)
            PUSH(v->arena, items,
                 SAY(v, "{1}: {2}.", full_name(v, marks), Show_text(v, marks->error)));
        else if (Marks_have_unread(marks))
            PUSH(v->arena, items,
                 SAY(v, _("{1} has {2} so far. Not read: {3}."), full_name(v, marks),
                     Show_number(v, Marks_score(marks)), FeedbackPage_unread(v, marks)));
    }
    if (missing.count > 0)
        PUSH(v->arena, items, SAY(v, _("No answer from: {1}."), missing));
    if (set_by_hand.count > 0)
        PUSH(v->arena, items,
             SAY(v, _("Set by hand, and left as they are: {1}."),
                 Show_text(v, Text_join(v->arena, set_by_hand, "; "))));
    if (items.count > 0)
        Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("For a person to look at")));
    FOR_EACH (const Line, item, items)
        Document_item(d, v, *item);
}

enum { BANDS = 5, BAND_WIDTH = 25, LONGEST_BAR = 7 };

/* How many students have a score in each band, for one part. */
typedef struct {
    uint32_t counts[BANDS];
} Spread;

static Line bar(const View *v, uint32_t count, uint32_t students) {
    uint32_t length = (count * LONGEST_BAR + students - 1) / students;
    return count == 0 ? (Line){0}
                      : Show_text(v, Text_format(v->arena, "%s %u",
                                                 Text_repeat(v->arena, "#", length), count));
}

/* Parts go by their keys, since each student may have other sentences to parse. */
static void write_spread(Document *d, const View *v, MarksList list) {
    static const char *const HEADS[BANDS] = {"0-24", "25-49", "50-74", "75-99", "100"};
    Pool names = Pool_make(v->arena);
    VEC(Spread) spreads = {0};
    uint32_t most = 1;
    FOR_EACH (const Marks, marks, list) {
        FOR_EACH (const MarkedPart, part, marks->parts) {
            if (part->status == PART_UNREAD)
                continue;
            uint32_t row =
                Pool_intern_text(&names, marks->names_tasks ? Text_format(v->arena, "%u %s",
                                                                          part->task + 1, part->key)
                                                            : part->key);
            while (spreads.count <= row)
                PUSH(v->arena, spreads, {{0}});
            uint32_t count = ++spreads.at[row].counts[Marks_percent(part->share) / BAND_WIDTH];
            most = MAX(most, count);
        }
    }
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("The scores of each part")), 1 + BANDS);
    Line cells[1 + BANDS] = {{0}};
    for (uint32_t band = 0; band < BANDS; band++)
        cells[1 + band] = Show_text(v, HEADS[band]);
    Sheet_set_head(sheet, cells, COUNT_OF(cells));
    for (uint32_t row = 0; row < spreads.count; row++) {
        cells[0] = Show_text(v, Pool_text(&names, row));
        for (uint32_t band = 0; band < BANDS; band++)
            cells[1 + band] = bar(v, spreads.at[row].counts[band], most);
        Sheet_add(sheet, cells, COUNT_OF(cells));
    }
    if (spreads.count > 0)
        Document_titled_sheet(d, v, sheet);
}

/* One kind of mistake in one kind of part. */
typedef struct {
    uint32_t students;
    const Marks *last; /* who was counted */
    const char *place; /* the step that shows it, and that most of its mistakes share; or NULL */
    uint32_t at_place;
} Cause;

typedef struct {
    Pool kinds;
    VEC(Cause) causes;
    Pool places;    /* each behind the number of its cause */
    Indices counts; /* by those */
} Causes;

static const char *place_of(const View *v, const Marks *marks, const Mistake *mistake) {
    const char *file =
        marks->has_own_exercise ? Text_format(v->arena, "%s.g ", marks->student) : "";
    return Text_format(v->arena, "%s--at %u:%u", file, marks->parts.at[mistake->part].task + 1,
                       mistake->where.step + 1);
}

static void count_mistake(Causes *all, const View *v, const Marks *marks, const Mistake *mistake) {
    uint32_t kind = Pool_intern_text(
        &all->kinds,
        Text_format(v->arena, "%s: %s", marks->parts.at[mistake->part].key, mistake->kind));
    while (all->causes.count <= kind)
        PUSH(v->arena, all->causes, {0});
    Cause *cause = &all->causes.at[kind];
    if (mistake->follows)
        return;
    cause->students += cause->last != marks;
    cause->last = marks;
    if (mistake->where.step == 0)
        return;
    const char *place = place_of(v, marks, mistake);
    uint32_t index = Pool_intern_text(&all->places, Text_format(v->arena, "%u %s", kind, place));
    while (all->counts.count <= index)
        PUSH(v->arena, all->counts, 0);
    if (++all->counts.at[index] > cause->at_place) {
        cause->place = place;
        cause->at_place = all->counts.at[index];
    }
}

static void write_causes(Document *d, const View *v, MarksList list) {
    enum { MOST_KINDS = 8 };
    Causes all = {.kinds = Pool_make(v->arena), .places = Pool_make(v->arena)};
    FOR_EACH (const Marks, marks, list)
        FOR_EACH (const Mistake, mistake, marks->mistakes)
            count_mistake(&all, v, marks, mistake);
    Heap commonest = {0};
    for (uint32_t kind = 0; kind < all.causes.count; kind++)
        if (all.causes.at[kind].students > 0)
            Heap_push(v->arena, &commonest, NONE - all.causes.at[kind].students, kind);
    if (commonest.count > 0)
        Document_line(d, v, BLOCK_SUBHEADING, Line_prose(v, _("The commonest mistakes")));
    for (uint32_t i = 0; i < MOST_KINDS && commonest.count > 0; i++) {
        uint32_t kind = Heap_pop(&commonest).value;
        Cause cause = all.causes.at[kind];
        Document_item(d, v,
                      SAY(v, cause.place ? "{1}, {2} ({3})" : "{1}, {2}",
                          Show_count(v, PLURAL("{1} student", "{1} students", cause.students),
                                     cause.students),
                          Show_text(v, Pool_text(&all.kinds, kind)),
                          Show_sign(v, cause.place ? cause.place : "")));
    }
}

void MarksReport_write_summary(Document *d, const View *v, MarksList list, Strings set_by_hand) {
    write_counts(d, v, list);
    write_for_a_person(d, v, list, set_by_hand);
    write_spread(d, v, list);
    write_causes(d, v, list);
}

void MarksReport_write(Document *d, const View *v, MarksList list, bool in_detail) {
    Sheet *overview = Sheet_new(v, (Line){0}, 2);
    FOR_EACH (const Marks, marks, list) {
        if (!in_detail) {
            SHEET_ADD(overview, FeedbackPage_name(v, marks), FeedbackPage_result(v, marks));
            continue;
        }
        View scratch = View_in(*v, Arena_new(v->arena));
        FeedbackPage_write(d, &scratch, marks);
        Arena_free(scratch.arena);
    }
    if (!in_detail)
        Document_sheet(d, v, overview);
    if (list.count > 1)
        MarksReport_write_summary(d, v, list, (Strings){0});
}
