/* Holds what lrtutor says against the transcripts in tests/expected. "make expected" remakes them.
 */
#include <ctype.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/transcript.h"

#define FOLDER SOURCE_FOLDER "/tests/expected"

enum { SHARES = 4 };

static void expect_transcript(const char *path) {
    const char *fresh = Transcript_run(Shell_read(path));
    Shell_write(getenv("LRTUTOR_REMAKE") ? path : "fresh", fresh);
    if (!Text_equal(fresh, Shell_read(path)))
        Harness_fail(HERE, Shell_run("diff -u %s fresh", Shell_quoted(path)).out);
}

TEST_WITH(each_transcript_is_what_the_program_says, SHARES, NULL) {
    Strings paths = File_list(arena, FOLDER);
    const char *home = getenv("HOME");
    EXPECT(home);
    EXPECT(paths.count > SHARES);
    for (uint32_t i = round; i < paths.count; i += SHARES) {
        EXPECT(chdir(home) == 0 && mkdir(File_name(paths.at[i]), S_IRWXU) == 0);
        EXPECT(chdir(File_name(paths.at[i])) == 0);
        setenv("XDG_STATE_HOME", TEXT("%s/%s", home, File_name(paths.at[i])), true);
        expect_transcript(paths.at[i]);
    }
}

/* Only the letters count, since lines are wrapped, and cut by the frames of panes. */
static const char *letters_of(const char *text, size_t size) {
    Buffer letters = Buffer_make(Harness_arena());
    for (size_t i = 0; i < size; i++)
        if (isalpha((unsigned char)text[i]))
            Buffer_add_bytes(&letters, text + i, 1);
    return Buffer_text(&letters);
}

/* True if the words between the slots of the sentence are all there, in order and close together.
 */
static bool is_said(const char *said, const char *sentence) {
    enum { LONGEST_SENTENCE = 400 };
    Strings pieces = {0};
    for (const char *at = sentence; *at;) {
        size_t size = strcspn(at, "{%");
        PUSH(Harness_arena(), pieces, letters_of(at, size));
        at += size;
        at += strspn(at, "{%z");
        at += *at != '\0';
    }
    /* The longest piece is the least likely to be found by chance. */
    const char *longest = "";
    FOR_EACH (const char *, piece, pieces)
        longest = strlen(*piece) > strlen(longest) ? *piece : longest;
    for (const char *at = strstr(said, longest); at; at = strstr(at + 1, longest)) {
        const char *from = at - MIN(at - said, LONGEST_SENTENCE);
        const char *near =
            Text_copy(Harness_arena(), from, strnlen(from, (size_t)2 * LONGEST_SENTENCE));
        for (uint32_t i = 0; near && i < pieces.count; i++)
            near = strstr(near, pieces.at[i]);
        if (near)
            return true;
    }
    return false;
}

/* Each kind of step, fact, cause and misconception has words of its own, so a new one fails here.
 */
TEST_NEEDING(every_sentence_stands_in_a_transcript, "xgettext") {
    const char *output = Shell_output("cat %s/* | grep '^|'", Shell_quoted(FOLDER));
    const char *said = letters_of(output, strlen(output));
    Strings sentences = Text_split(
        arena,
        Shell_output("cd %s/src && find present topics -name '*.c' ! -name refusal.c | xargs "
                     "xgettext --from-code=UTF-8 -k_ "
                     "-kN_ -kPLURAL:1,2 --no-wrap -o - | sed -n 's/^msgid \"\\(..*\\)\"/\\1/p'",
                     Shell_quoted(SOURCE_FOLDER)),
        '\n');
    sentences.count--;
    EXPECT(sentences.count > 300);
    Strings unsaid = {0};
    FOR_EACH (const char *, sentence, sentences)
        if (!is_said(said, *sentence))
            PUSH(arena, unsaid, *sentence);
    if (unsaid.count > 0)
        Harness_fail(HERE, TEXT("no transcript says:\n%s", Text_join(arena, unsaid, "\n")));
}
