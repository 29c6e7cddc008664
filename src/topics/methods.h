/* The program's methods. The options, the help, the menus and the completions get their names here.
 */
#ifndef LRTUTOR_TOPICS_METHODS_H
#define LRTUTOR_TOPICS_METHODS_H

#include "tutor/registry.h"

extern const Registry METHODS;

#endif
