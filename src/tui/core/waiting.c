#include "tui/core/waiting.h"

#include <stdio.h>
#include <time.h>

enum {
    MILLISECONDS_BEFORE_PROGRESS = 300,
    MILLISECONDS_BETWEEN_PROGRESS = 100,
    LONGEST_STATUS = 160
};

/* The budget's callback has no argument of ours. */
static struct {
    int64_t began;
    int64_t shown;
    char status[LONGEST_STATUS];
} work;

static int64_t now_in_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void Waiting_begin(void) {
    work.began = now_in_milliseconds();
}

const char *Waiting_status(const Budget *budget, Charset charset) {
    int64_t now = now_in_milliseconds();
    if (now - work.began < MILLISECONDS_BEFORE_PROGRESS ||
        now - work.shown < MILLISECONDS_BETWEEN_PROGRESS)
        return NULL;
    work.shown = now;
    snprintf(work.status, sizeof work.status,
             charset == CHARSET_UNICODE ? _("Working: %.1f s, %zu MiB of history. Esc cancels.")
                                        : "Working: %.1f s, %zu MiB of history. Esc cancels.",
             (double)(now - work.began) / 1000, budget->memory / MEBIBYTE);
    return work.status;
}
