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

#endif
