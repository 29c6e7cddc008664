/* The tokens of a yacc or Bison file, up to its epilogue. C code is passed over as one token. */
#ifndef LRTUTOR_READ_DIALECTS_YACC_SCAN_H
#define LRTUTOR_READ_DIALECTS_YACC_SCAN_H

#include "read/grammar/reading.h"

typedef enum {
    YACC_NAME,
    YACC_CHARACTER, /* its text is what stands between the quotes */
    YACC_STRING,
    YACC_NUMBER,
    YACC_DIRECTIVE,
    YACC_CODE,
    YACC_TAG,       /* <type> */
    YACC_REFERENCE, /* [name] */
    YACC_SIGN,
    YACC_SEPARATOR, /* %% */
    YACC_END,
} YaccKind;

typedef struct {
    YaccKind kind;
    const char *text;
    const char *spelling; /* as it is written */
    Place place;
} YaccToken;

/* The last token is YACC_END. */
const YaccToken *YaccScan_all(Reading *r, const char *text);

#endif
