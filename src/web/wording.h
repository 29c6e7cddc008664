/* What the page says in its own words. */
#ifndef LRTUTOR_WEB_WORDING_H
#define LRTUTOR_WEB_WORDING_H

#include "base/translation.h"
#include "present/json.h"

/* Gives the page's version of a text that names an option or a key, and any other text as it is. */
Rewording Wording_for_page;

/* Writes the names of the page's own controls, as an object. */
void Wording_write(Json *j);

#endif
