/* The glossary as a document, with examples from the grammar at hand. */
#ifndef LRTUTOR_TOPICS_GLOSSARY_TERMS_H
#define LRTUTOR_TOPICS_GLOSSARY_TERMS_H

#include "tutor/shown.h"

/* The terms that the text uses come first, in its order. The view is of a finished construction. */
void Terms_write(Document *d, const View *v, const char *text);

#endif
