/* Going on after a syntax error. See Aho, Lam, Sethi and Ullman, Compilers, 4.4.5 and 4.8.3.
 *
 * Each function records its moves, and gives false if the parse has ended. None can go round in a
 * circle: it uses up stack or input, or leaves the parser where it is sure to read a terminal. */
#ifndef LRTUTOR_MODEL_PARSE_RECOVERY_H
#define LRTUTOR_MODEL_PARSE_RECOVERY_H

#include "model/parse/parser.h"

/* True of a cell of an LL(1) table whose terminal can follow its nonterminal. */
bool Recovery_is_synch(const Construction *c, Cell cell);
/* A terminal on top is given up, and so is a nonterminal at a synch cell, unless it is all that is
 * left. At any other empty cell the input gives way. */
bool Recovery_top_down(Parser *parser);
/* Once "error" is shifted, the terminals that cannot follow it are skipped. */
bool Recovery_after_error_token(Parser *parser);
bool Recovery_bottom_up(Parser *parser);

#endif
