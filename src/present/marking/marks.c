#include "present/marking/marks.h"

uint32_t Marks_percent(double share) {
    const double slack = 1e-9;
    uint32_t percent = (uint32_t)(100 * share + slack);
    return percent == 0 && share > slack ? 1 : percent;
}

bool Marks_have_unread(const Marks *marks) {
    FOR_EACH (const MarkedPart, part, marks->parts)
        if (part->status == PART_UNREAD)
            return true;
    return false;
}

static uint32_t score_with(const Marks *marks, double unread_share) {
    double earned = 0;
    uint32_t total = 0;
    FOR_EACH (const MarkedPart, part, marks->parts) {
        earned += part->weight * (part->status == PART_UNREAD ? unread_share : part->share);
        total += part->weight;
    }
    if (total == 0)
        return marks->standing == ANSWER_MARKED && marks->mistakes.count == 0 &&
                       (unread_share > 0 || !Marks_have_unread(marks))
                   ? 100
                   : 0;
    return Marks_percent(earned / total);
}

uint32_t Marks_score(const Marks *marks) {
    return score_with(marks, 0);
}

uint32_t Marks_score_at_most(const Marks *marks) {
    bool is_unseen = marks->standing == ANSWER_UNREADABLE || marks->standing == ANSWER_OF_NOBODY;
    return is_unseen ? 100 : score_with(marks, 1);
}
