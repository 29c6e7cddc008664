/* The language of the messages, and the signs that the terminal can show. */
#include "cli/jobs.h"

#include "base/text.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* What the environment asks for, whether or not the system has that locale. */
static const char *wanted_locale(const char *category) {
    const char *const names[] = {"LC_ALL", category, "LANG"};
    for (uint32_t i = 0; i < COUNT_OF(names); i++) {
        const char *value = getenv(names[i]);
        if (value && *value)
            return value;
    }
    return "C";
}

static bool names_utf8(const char *locale) {
    const char *dot = strchr(locale, '.');
    return dot && (strncasecmp(dot, ".utf-8", 6) == 0 || strncasecmp(dot, ".utf8", 5) == 0);
}

/* As in gettext, LANGUAGE lists the languages that are preferred. LC_ALL=C switches it off, since
 * scripts rely on that for English. */
static const char *wanted_language(Arena *arena) {
    const char *all = getenv("LC_ALL");
    const char *list = getenv("LANGUAGE");
    bool is_off = all && (Text_equal(all, "C") || Text_equal(all, "POSIX"));
    Strings preferred = Text_split(arena, list && !is_off ? list : "", ':');
    FOR_EACH (const char *, language, preferred)
        if (Text_starts(*language, "ro") || Text_starts(*language, "en"))
            return *language;
    return wanted_locale("LC_MESSAGES");
}

/* 1 stare, 2 stări, 20 de stări. */
static unsigned romanian_plural(unsigned long count) {
    if (count == 1)
        return 0;
    return count == 0 || (count % 100 > 0 && count % 100 < 20) ? 1 : 2;
}

bool Language_set_up(Arena *arena, const Library *library, const char *language) {
    bool is_utf8 = setlocale(LC_CTYPE, "") ? Text_equal(nl_langinfo(CODESET), "UTF-8")
                                           : names_utf8(wanted_locale("LC_CTYPE"));
    if (!Text_equal(nl_langinfo(CODESET), "UTF-8") && !setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    language = language ? language : wanted_language(arena);
    if (strncasecmp(language, "ro", 2) == 0 && !isalpha((unsigned char)language[2]))
        Translation_load(Text_format(arena, "%s/ro/LC_MESSAGES/lrtutor.mo", library->locale),
                         romanian_plural);
    return is_utf8;
}
