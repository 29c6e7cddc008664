#include "grammar/regular/regex.h"

#include "base/text.h"

static uint32_t tightness(RegexKind kind) {
    if (kind == REGEX_UNION)
        return 0;
    return kind == REGEX_CONCAT ? 1 : 2;
}

static const char *operand(Arena *arena, const Regex *regex, RegexId id, RegexKind parent,
                           const char *text) {
    return tightness(regex->at[id].kind) < tightness(parent) ? Text_format(arena, "(%s)", text)
                                                             : text;
}

const char *Regex_text(Arena *arena, const Regex *regex, RegexId root) {
    static const char *const SIGNS[] = {[REGEX_CONCAT] = "",
                                        [REGEX_UNION] = "|",
                                        [REGEX_STAR] = "*",
                                        [REGEX_PLUS] = "+",
                                        [REGEX_OPTION] = "?"};
    enum { MOST_NODES = 400 };
    RegexId first = root;
    while (regex->at[first].left != NONE)
        first = regex->at[first].left;
    if (root - first > MOST_NODES)
        return Text_format(arena, "%s…", regex->at[first].text);
    const char **texts = NEW_ARRAY(arena, const char *, root - first + 1);
    for (RegexId id = first; id <= root; id++) {
        const RegexNode *node = &regex->at[id];
        texts[id - first] =
            node->left == NONE
                ? node->text
                : Text_format(
                      arena, "%s%s%s",
                      operand(arena, regex, node->left, node->kind, texts[node->left - first]),
                      SIGNS[node->kind],
                      node->right == NONE ? ""
                                          : operand(arena, regex, node->right, node->kind,
                                                    texts[node->right - first]));
    }
    return texts[root - first];
}

const char *Regex_letter_text(Arena *arena, const char *letter) {
    if (Text_length(letter) > 1)
        return Text_format(arena, strchr(letter, '\'') ? "\"%s\"" : "'%s'", letter);
    return strstr("()[]{}|*+?\\'\"^. ε∅∪λ·⁺∗Øϵ", letter) ? Text_format(arena, "\\%s", letter)
                                                         : letter;
}
