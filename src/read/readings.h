/* Finds the reading that fits a file best, and the rivals that make it doubtful.
 *
 * The search begins with each question answered as the text leans. It then changes one answer at a
 * time, for as long as that makes the misfit less. A file that raises no question is read once. */
#ifndef LRTUTOR_READ_READINGS_H
#define LRTUTOR_READ_READINGS_H

#include "base/file.h"
#include "read/grammar/reading.h"

/* Runs all the stages of the reader on a Reading that has only its inputs. */
typedef void ReadStages(Reading *r, Bytes bytes);
/* Gives the best reading. If none gives a grammar, the errors are those of the plainest. */
Reading *Readings_best(const Reading *inputs, Bytes bytes, ReadStages *stages);

#endif
