#include "present/marking/marks.h"

uint32_t Marks_percent(double share) {
    const double slack = 1e-9;
    uint32_t percent = (uint32_t)(100 * share + slack);
    return percent == 0 && share > slack ? 1 : percent;
}

uint32_t Marks_score(const Marks *marks) {
    double earned = 0;
    uint32_t total = 0;
    FOR_EACH (const MarkedPart, part, marks->parts) {
        earned += part->weight * part->share;
        total += part->weight;
    }
    if (total == 0)
        return Marks_are_full(marks) ? 100 : 0;
    return Marks_percent(earned / total);
}

const char *Marks_error(const Marks *marks) {
    FOR_EACH (const Diagnostic, diagnostic, marks->diagnostics.list)
        if (diagnostic->severity == SEVERITY_ERROR)
            return diagnostic->message;
    return "";
}
