#include "support/harness.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *trying;

void Harness_trying(const char *what) {
    trying = what;
}

void Harness_fail(Here here, const char *message) {
    /* Check's own message holds only a few lines. */
    fprintf(stderr, "\n%s:%d: %s\n", here.file, here.line, message);
    if (trying)
        fprintf(stderr, "while trying:\n%s\n", trying);
    ck_abort_msg("failed at %s:%d", here.file, here.line);
    abort();
}

void Expect_number(Here here, const char *what, int64_t found, int64_t expected) {
    if (found != expected)
        Harness_fail(here, TEXT("%s is %" PRId64 ", not %" PRId64, what, found, expected));
}

static const char *shortened(const char *text) {
    return text ? Text_shorten(Harness_arena(), text, 2500) : "NULL";
}

void Expect_text(Here here, const char *found, const char *expected) {
    if (!found || !Text_equal(found, expected))
        Harness_fail(here,
                     TEXT("expected:\n%s\nfound:\n%s", shortened(expected), shortened(found)));
}

static const char *squeezed(const char *text) {
    char *result = Arena_alloc(Harness_arena(), strlen(text) + 1);
    size_t size = 0;
    for (; *text; text++)
        if (*text != ' ' && *text != '\n')
            result[size++] = *text;
        else if (size == 0 || result[size - 1] != ' ')
            result[size++] = ' ';
    return result;
}

bool Harness_has(const char *whole, const char *part) {
    return strstr(squeezed(whole), squeezed(part)) != NULL;
}

void Expect_part(Here here, const char *found, const char *part, bool is_there) {
    if (!found || Harness_has(found, part) != is_there)
        Harness_fail(here, TEXT("\"%s\" should %s in:\n%s", part, is_there ? "be" : "not be",
                                shortened(found)));
}
