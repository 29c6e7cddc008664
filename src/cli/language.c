#include "cli/language.h"

#include "base/text.h"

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

static void use_neutral_utf8(int category) {
    if (!setlocale(category, "C.UTF-8"))
        setlocale(category, "en_US.UTF-8");
}

/* gettext takes its language from LANGUAGE in any locale but C, so none need be installed. */
bool Language_set_up(const Library *library, const char *language) {
    bool is_utf8 = setlocale(LC_CTYPE, "") ? Text_equal(nl_langinfo(CODESET), "UTF-8")
                                           : names_utf8(wanted_locale("LC_CTYPE"));
    if (!Text_equal(nl_langinfo(CODESET), "UTF-8"))
        use_neutral_utf8(LC_CTYPE);
    if (!setlocale(LC_MESSAGES, "") && !language)
        language = wanted_locale("LC_MESSAGES");
    if (language) {
        setenv("LANGUAGE", strncasecmp(language, "ro", 2) == 0 ? "ro" : "en", true);
        use_neutral_utf8(LC_MESSAGES);
    }
    bindtextdomain("lrtutor", library->locale);
    bind_textdomain_codeset("lrtutor", "UTF-8");
    textdomain("lrtutor");
    return is_utf8;
}
