#include "present/marking/marking.h"

#include "present/show.h"

void Marking_add(Marking *m, const View *v, Mistake mistake) {
    mistake.part = m->marks->parts.count;
    mistake.sentence = mistake.sentence.count > 0 ? mistake.sentence : mistake.why;
    PUSH(v->arena, m->marks->mistakes, mistake);
}

static double paid_for_following(Credit credit) {
    return MIN(credit.followed * credit.trust, MAX(credit.right, 0));
}

double Credit_share(Credit credit) {
    double earned = MAX(credit.right + paid_for_following(credit), 0);
    return credit.total > 0 ? MIN(earned / credit.total, 1) : 1;
}

/* A cell that cannot be read costs as much as a cell that can is worth. */
static void mark_garbled(Marking *m, const View *v, const WorkPart *part, MarkedPart *marked) {
    uint32_t read = MAX(part->sources.count, 1);
    FOR_EACH (const Garbled, cell, part->garbled) {
        /* No value has such an element. */
        uint32_t element = NONE - 1 - (uint32_t)(cell - part->garbled.at);
        Line text = Show_text(v, cell->text);
        PUSH(v->arena, marked->sources, {element, NONE, cell->at});
        Marking_add(m, v,
                    (Mistake){.row = marked->name,
                              .found = text,
                              .why = SAY(v, _("\"{1}\" cannot be read here."), text),
                              .kind = _("a cell cannot be read"),
                              .where = Whereabouts_of(v->arena, element, NONE, 0)});
    }
    marked->share *= (double)read / (read + part->garbled.count);
}

/* Where the part may have been misread, no mistake is claimed, and it is left to a person. */
static void mark_read_part(Marking *m, const View *v, const WorkPart *part, MarkedPart *marked) {
    const double slack = 1e-9;
    uint32_t before = m->marks->mistakes.count;
    Credit credit = part->kind->mark(m, v, part);
    marked->astray = m->astray;
    m->astray = (Indices){0};
    marked->share = Credit_share(credit);
    marked->is_capped = paid_for_following(credit) + slack < credit.followed;
    mark_garbled(m, v, part, marked);
    if (part->tag ||
        (!credit.is_unsure && !(part->is_doubtful && m->marks->mistakes.count > before)))
        return;
    m->marks->mistakes.count = before;
    marked->status = PART_UNREAD;
    marked->share = 0;
}

static void mark_part(Marking *m, const View *v, const WorkPart *part, bool is_whole) {
    MarkedPart marked = {part->task,
                         part->kind->key,
                         part->kind->name(v),
                         PartKind_weight(part->kind, v->lesson),
                         .status = part->status,
                         .tag = part->tag,
                         .sources = part->sources};
    if (part->status == PART_ABSENT && (!is_whole || part->kind->is_optional || marked.weight == 0))
        return;
    if (part->status == PART_ABSENT)
        Marking_add(m, v,
                    (Mistake){.row = marked.name,
                              .why = Line_prose(v, _("This part is not answered.")),
                              .kind = _("not answered")});
    if (part->status == PART_READ)
        mark_read_part(m, v, part, &marked);
    marked.unread = marked.status == PART_UNREAD ? part->place : (Line){0};
    PUSH(v->arena, m->marks->parts, marked);
}

static void mark_blank(Marking *m, const View *v) {
    Line name = Line_prose(v, _("Answer"));
    Marking_add(m, v,
                (Mistake){.row = name,
                          .why = Line_prose(v, _("Nothing is filled in.")),
                          .kind = _("not answered")});
    PUSH(v->arena, m->marks->parts, {0, "table", name, 1, .status = PART_ABSENT});
}

Marks Marking_run(const View *v, const Submission *submission, Diagnostics *diagnostics) {
    Work work = {0};
    if (!Finder_read(v, submission, &work, diagnostics))
        return (Marks){.file = submission->name,
                       .standing = ANSWER_UNREADABLE,
                       .error = Diagnostics_first_error(diagnostics)};
    Marks marks = {.file = submission->name,
                   .names_tasks = v->lesson->tasks.count > 1,
                   .assumed = work.assumed,
                   .passed_over = work.passed_over};
    Marking m = {.marks = &marks};
    FOR_EACH (const WorkPart, part, work.parts) {
        if (part > work.parts.at && part->task != part[-1].task)
            m = (Marking){.marks = &marks};
        View of_part = WorkPart_view(part, v);
        mark_part(&m, &of_part, part, submission->is_whole || work.is_of_form);
    }
    if (marks.parts.count == 0)
        mark_blank(&m, v);
    return marks;
}
