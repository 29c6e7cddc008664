/* The part of the page's address behind the #, which says where one is. docs/web.md lists its
 * fields. */
#ifndef LRTUTOR_WEB_ADDRESS_H
#define LRTUTOR_WEB_ADDRESS_H

#include "tui/core/app.h"
#include "web/query.h"

const char *Address_of(const App *app);

/* Gives the same with the grammar in it, so that it opens in another browser too. */
const char *Address_to_share(const App *app);

/* Goes as far towards that place as it can. An empty address is the start page. The user's
 * notation, which may be NULL, holds for an address that names no step. */
void Address_open(App *app, Query address, const char *notation);

#endif
