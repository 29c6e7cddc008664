/* The whole program: from the options to a lesson, and from that to the screen or to paper. */
#ifndef LRTUTOR_CLI_CLI_H
#define LRTUTOR_CLI_CLI_H

enum { STATUS_DONE, STATUS_MISTAKES, STATUS_TROUBLE };

int Cli_run(int count, char **words);

#endif
