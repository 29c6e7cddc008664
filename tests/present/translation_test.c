#include "support/harness.h"
#include "support/shell.h"

#include <string.h>

TEST_NEEDING(every_text_is_translated, "xgettext") {
    const char *folder = Shell_quoted(SOURCE_FOLDER "/data/po");
    Shell_output("sh %s/template > all.pot && msgcmp %s/ro.po all.pot", folder, folder);
}

/* Which of {1} to {5} it has, and whether its stars pair up. */
static uint32_t slots_of(const char *text) {
    uint32_t slots = 0;
    for (uint32_t slot = 1; slot <= 5; slot++)
        slots |= strstr(text, TEXT("{%u}", slot)) ? 1U << slot : 0;
    for (; *text; text++)
        slots ^= *text == '*';
    return slots;
}

TEST(a_translation_has_the_slots_of_its_original) {
    Strings lines = Text_split(arena, Shell_read(SOURCE_FOLDER "/data/po/ro.po"), '\n');
    const char *original = "";
    uint32_t compared = 0;
    FOR_EACH (const char *, line, lines) {
        Harness_trying(*line);
        if (Text_starts(*line, "msgid"))
            original = *line;
        /* The singular may spell its number out. */
        if (Text_starts(*line, "msgstr") && !Text_starts(*line, "msgstr[0]")) {
            EXPECT_NUMBER(slots_of(*line), slots_of(original));
            compared++;
        }
    }
    EXPECT(compared > 900);
}

TEST(romanian_follows_the_locale_even_where_that_is_not_installed) {
    EXPECT_HAS(Shell_output("LC_ALL=ro_RO.UTF-8 lrtutor expr.g"), "12 stări");
    EXPECT_HAS(Shell_output("LC_ALL=C lrtutor expr.g --lang ro"), "12 stări");
    EXPECT_HAS(Shell_output("LC_ALL=ro_RO.UTF-8 lrtutor expr.g --lang en"), "12 states");
    EXPECT_HAS(Shell_output("lrtutor expr.g -m lr1 --lang ro"), "22 de stări");
}

TEST(the_language_can_be_asked_for_in_the_usual_ways) {
    EXPECT_HAS(Shell_output("LANGUAGE=de:ro:en lrtutor expr.g"), "12 stări");
    EXPECT_HAS(Shell_output("lrtutor expr.g --lan ro"), "12 stări");
    EXPECT_HAS(Shell_output("LANGUAGE=ro LC_ALL=C lrtutor expr.g"), "12 states");
}

static unsigned first_form(unsigned long count) {
    (void)count;
    return 0;
}

TEST(a_damaged_catalogue_leaves_the_texts_in_english) {
    const char *whole = BUILD_FOLDER "/data/locale/ro/LC_MESSAGES/lrtutor.mo";
    Shell_output("head -c 50000 %s > cut.mo", Shell_quoted(whole));
    EXPECT(!Translation_load("cut.mo", first_form));
    EXPECT_TEXT(_("Grammar"), "Grammar");
    EXPECT(Translation_load(whole, first_form));
    EXPECT_TEXT(_("Grammar"), "Gramatică");
}
