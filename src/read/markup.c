/* What is left of Markdown and HTML in a rule that was copied from a page. */
#include "read/reading.h"
#include "read/spellings.h"

#include <string.h>

static const struct {
    const char *written;
    const char *meant;
} LEFTOVERS[] = {
    {"&gt;", ">"},   {"&lt;", "<"},      {"&amp;", "&"},    {"&nbsp;", " "},
    {"&rarr;", "→"}, {"&epsilon;", "ε"}, {"&lambda;", "λ"}, {" \\| ", " | "},
};

static const char *const LINE_BREAKS[] = {"<br>", "<br/>", "<br />", NULL};

/* The size of "**if**" at `at`, or 0. In "a**b**c" the stars are operators. */
static size_t bold_size(const char *line, const char *at) {
    if (!Text_starts(at, "**") || (at > line && Spelling_word_end(at - 1) >= at))
        return 0;
    size_t size = strcspn(at + 2, "* \t");
    return size > 0 && Text_starts(at + 2 + size, "**") ? size + 4 : 0;
}

/* Adds what the text at `at` means, and gives how much of it that took. */
static size_t undress_at(Buffer *plain, const char *line, const char *at) {
    size_t size = Text_starts_any(at, LINE_BREAKS);
    if (size > 0 && !*Text_skip_spaces(at + size))
        return size;
    size = bold_size(line, at);
    if (size > 0) {
        Buffer_add_bytes(plain, at + 2, size - 4);
        return size;
    }
    for (uint32_t i = 0; i < COUNT_OF(LEFTOVERS); i++) {
        if (*at == *LEFTOVERS[i].written && Text_starts(at, LEFTOVERS[i].written)) {
            Buffer_add(plain, LEFTOVERS[i].meant);
            return strlen(LEFTOVERS[i].written);
        }
    }
    Buffer_add_bytes(plain, at, 1);
    return 1;
}

const char *Markup_undress(Reading *r, const char *line) {
    /* Where terminals are in quotes, the file is no page. */
    if (r->strict || !strpbrk(line, "&*\\<") || strchr(line, '"') || strstr(line, " '"))
        return line;
    Buffer plain = Buffer_make(r->arena);
    for (const char *at = line; *at;)
        at += undress_at(&plain, line, at);
    if (plain.bytes.count == strlen(line))
        return line;
    Reading_guess(r, _("Put the sign in quotes if it is a terminal."),
                  _("Marks of Markdown and HTML are passed over."));
    return Buffer_text(&plain);
}
