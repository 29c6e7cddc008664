#include "read/grammar/choices.h"

#include <string.h>

#include "base/text.h"

static const struct {
    const char *key;
    bool has_subject; /* the others are one question for the file, and the subject is an example */
    const char *if_taken;
    const char *if_not;
} KINDS[CHOICE_KIND_COUNT] = {
    [CHOICE_EMPTY] = {"empty", true, N_("\"{}\" is read as the empty string"),
                      N_("\"{}\" is read as a terminal, not as the empty string")},
    [CHOICE_BAR] = {"bar", true, N_("\"{}\" is read as the bar between alternatives"),
                    N_("\"{}\" is read as a terminal, not as a bar")},
    [CHOICE_JOINER] = {"joiner", true, N_("\"{}\" is read as a mere space between symbols"),
                       N_("\"{}\" is read as a terminal, not as a space between symbols")},
    [CHOICE_END] = {"end", true, N_("\"{}\" is read as the end of the rule, not as a terminal"),
                    N_("\"{}\" is read as a terminal, though every rule ends in it")},
    [CHOICE_MARK] = {"mark", true, N_("\"{}\" is read as the start of a rule"),
                     N_("\"{}\" is not read as the start of a rule")},
    [CHOICE_BRACKETS] = {"brackets", false,
                         N_("the brackets round each right side are passed over"),
                         N_("the brackets round each right side are read as terminals")},
    [CHOICE_EBNF] = {"ebnf", false, N_("\"{}\" and its like are read as EBNF, not as terminals"),
                     N_("this looks like EBNF, but \"{}\" is read as a terminal")},
    [CHOICE_COMPACT] = {"compact", false, N_("\"{}\" is read as several symbols"),
                        N_("\"{}\" is read as one terminal")},
    [CHOICE_WORD] = {"word", true, N_("\"{}\" is read as one terminal"),
                     N_("\"{}\" is read as several symbols")},
    [CHOICE_LONG_NAMES] = {"long-names", false, N_("\"{}\" is read as one name"),
                           N_("\"{}\" is read as several symbols")},
    [CHOICE_HEADER] = {"header", true, N_("the rules are read from after line {}"),
                       N_("line {} is read as a rule, not as a list of symbols")},
    [CHOICE_TRAILER] = {"trailer", true, N_("the lines from {} on are not read as rules"),
                        N_("the lines from {} on are read as rules too")},
    [CHOICE_ENCODING] = {"encoding", true, N_("the file is read as {}"),
                         N_("the file is not read as {}")},
};

Choice *Choices_find(Choices choices, const Choice *question) {
    FOR_EACH (Choice, choice, choices)
        if (choice->kind == question->kind &&
            (!KINDS[choice->kind].has_subject || !*choice->subject ||
             Text_equal(choice->subject, question->subject)))
            return choice;
    return NULL;
}

const char *Choice_sentence(Arena *arena, const Choice *choice) {
    const char *text =
        _(choice->is_taken ? KINDS[choice->kind].if_taken : KINDS[choice->kind].if_not);
    const char *gap = strstr(text, "{}");
    return gap ? Text_format(arena, "%.*s%s%s", (int)(gap - text), text, choice->subject, gap + 2)
               : text;
}

const char *Choice_words(Arena *arena, const Choice *choice) {
    bool has_subject = KINDS[choice->kind].has_subject;
    return Text_format(arena, "%s%s%s%s", choice->is_taken ? "" : "no ", KINDS[choice->kind].key,
                       has_subject ? " " : "", has_subject ? choice->subject : "");
}

void Choices_read(Arena *arena, Choices *choices, Phrase words, Diagnostics *diagnostics) {
    Phrase rest;
    Phrase key = Phrase_first_word(arena, words, &rest);
    bool is_taken = !Text_equal(key.text, "no");
    if (!is_taken)
        key = Phrase_first_word(arena, rest, &rest);
    Strings keys = {0};
    for (ChoiceKind kind = 0; kind < CHOICE_KIND_COUNT; kind++) {
        PUSH(arena, keys, KINDS[kind].key);
        if (!Text_equal(key.text, KINDS[kind].key))
            continue;
        if (is_taken && KINDS[kind].has_subject && !*rest.text)
            Diagnostics_error(
                diagnostics, rest.place,
                _("Complete the line, or take it out; \"man 5 lrtutor\" has the format."),
                _("something must follow %s"), key.text);
        PUSH(arena, *choices, {kind, rest.text, is_taken, 0, words.place});
        return;
    }
    Diagnostics_error(diagnostics, key.place,
                      Text_format(arena,
                                  _("Name one of these, with \"no\" before it to rule it out: %s."),
                                  Text_join(arena, keys, ", ")),
                      _("\"%s\" is no convention that a file can follow"), key.text);
}
