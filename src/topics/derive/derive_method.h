/* The task of finding the trees and the derivations of a sentence, which needs no table. */
#ifndef LRTUTOR_TOPICS_DERIVE_DERIVE_METHOD_H
#define LRTUTOR_TOPICS_DERIVE_DERIVE_METHOD_H

#include "model/construction.h"

extern const Method DERIVE_METHOD;

#endif
