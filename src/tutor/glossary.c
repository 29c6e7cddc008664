#include "tutor/glossary.h"

#include <ctype.h>
#include <strings.h>

#include "base/file.h"
#include "base/text.h"

Glossary Glossary_read(Arena *arena, const Library *library) {
    Bytes bytes = {"", 0};
    File_read(arena, Text_format(arena, "%s/glossary.txt", library->data), &bytes);
    Strings lines = Text_split(arena, bytes.at, '\n');
    Glossary glossary = {0};
    for (uint32_t i = 0; i + 2 < lines.count; i++) {
        if (!Text_starts(lines.at[i], "= "))
            continue;
        PUSH(arena, glossary,
             {lines.at[i] + strlen("= "), Text_split(arena, _(lines.at[i + 1]), ','),
              _(lines.at[i + 2])});
        FOR_EACH (const char *, word, LAST(glossary).words)
            *word = Text_skip_spaces(*word);
    }
    return glossary;
}

/* A word in capitals, such as FIRST, counts only in capitals. */
static bool begins_with(const char *text, const char *word) {
    return isupper((unsigned char)*word) ? Text_starts(text, word)
                                         : strncasecmp(text, word, strlen(word)) == 0;
}

uint32_t Term_find(const Term *term, const char *text) {
    for (uint32_t at = 0; text[at]; at++)
        FOR_EACH (const char *, word, term->words)
            if ((at == 0 || !isalpha((unsigned char)text[at - 1])) && begins_with(text + at, *word))
                return at;
    return NONE;
}
