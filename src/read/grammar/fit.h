/* The one measure by which readings are compared: what counts against each, in points. */
#ifndef LRTUTOR_READ_GRAMMAR_FIT_H
#define LRTUTOR_READ_GRAMMAR_FIT_H

enum {
    MISFIT_ERROR = 1000,
    MISFIT_REPEATED = 45, /* a production that is there twice, or a cycle */
    MISFIT_UNPRODUCTIVE = 40,
    MISFIT_UNDECLARED = 25, /* a symbol on which the header and the rules disagree */
    MISFIT_UNREACHABLE = 20,
    MISFIT_FOREIGN = 20,    /* a terminal that is there only by a guess at the encoding */
    MISFIT_UNBALANCED = 15, /* a production whose brackets do not match */
    MISFIT_PASSED_OVER = 15,
    MISFIT_BORNE_OUT = -15, /* a line without a label that proves to be a header */

    /* A rival within this many points is warned of, and within this many it is asked about. */
    MARGIN_OF_WARNING = 30,
    MARGIN_OF_QUESTION = 15,
};

/* How far the look of a text speaks for a convention, or if negative against it, in the same
 * points. */
enum {
    LEAN_CERTAIN = 200,
    LEAN_NEVER = -100, /* unless nothing else can be read */

    /* That a sign or a word is the empty string. */
    LEAN_EMPTY_DECLARED = 40,
    LEAN_EMPTY_ENDS_LIST = 25, /* or stands alone several times */
    LEAN_EMPTY_ALONE = 20,
    LEAN_EMPTY_BETWEEN = -10, /* is added where it stands between two alternatives */
    LEAN_EMPTY_WORD_ENDS_LIST = -10,
    LEAN_EMPTY_LIKE_A_TERMINAL = -20,
    LEAN_EMPTY_USED_OTHERWISE = -25,

    /* That a sign parts alternatives. */
    LEAN_BAR_AFTER_LEFT_SIDE = 50,
    LEAN_BAR_AT_EDGE = 35,
    LEAN_SLASH_BEFORE_EMPTY = 25,
    LEAN_SLASH_ONE_RULE_EACH = -15, /* no left side has a second rule */
    LEAN_SLASH = -60,
    LEAN_OTHER_BAR_SPACED = -15,
    LEAN_OTHER_BAR = -20,

    /* That a sign only stands between symbols. */
    LEAN_COMMA_IN_BRACED_RULES = 40,
    LEAN_MIDDLE_DOT = 20,
    LEAN_COMMA_AFTER_EQUALS = 15,
    LEAN_OTHER_JOINER = -10,
    LEAN_PUNCTUATION = -60,
    LEAN_PER_PUNCTUATION = 10, /* is added for each of its first five uses */

    /* That a sign ends each rule. */
    LEAN_END_DOUBTFUL = 20, /* there is one rule, or the sign stands inside rules too */
    LEAN_END_RARE = -15,    /* it stands inside rules, and ends fewer than three */

    /* That brackets enclose the right sides, and that brackets and stars are EBNF. */
    LEAN_ENCLOSED_OFTEN = -10, /* in three rules, or round a bar */
    LEAN_ENCLOSED = -25,
    LEAN_EBNF_QUOTES_SIGNS = 25,
    LEAN_EBNF_POSTFIXES = 10,
    LEAN_EBNF_ONE_SIGN = -15,

    /* How letters make names. */
    LEAN_COMPACT_AMONG_SPACED = 25,
    LEAN_COMPACT_DOUBTFUL = -20,
    LEAN_WORD_BESIDE_KEYWORDS = 10,
    LEAN_LONG_NAMES = -10,

    /* That the rules begin after a line, or end before it. */
    LEAN_TRAILER_COUNTS = 40, /* the line gives the number of those below it */
    LEAN_TRAILER_OTHER_ARROW = -25,
    LEAN_NOTE = -35,
    LEAN_FIRST_LINE = -40,

    LEAN_OTHER_ENCODING = -10,
};

#endif
