/* Transcripts: files of commands, each followed by all that it puts out.
 *
 *   | TEXT                  a line of output
 *   # TEXT                  a comment
 *   $ COMMAND               runs a shell command
 *   open ARGUMENTS          opens the screen as lrtutor would, for the commands below
 *   press KEYS              types the keys, and shows the screen
 *   notes KEYS              types the keys, and shows only what stands below the panes
 *   hints QUESTION          shows a question of the task, with its hints and its answer
 *   answer QUESTION = TEXT  shows what a student is told about this answer
 *   why                     shows the chain of reasons for what the present step adds
 *
 * KEYS are characters, or names such as <Tab>. QUESTION is some words of the question; "#3" behind
 * them takes the third question that has these words. */
#ifndef LRTUTOR_TESTS_SUPPORT_TRANSCRIPT_H
#define LRTUTOR_TESTS_SUPPORT_TRANSCRIPT_H

/* Runs the commands, and gives the transcript with their fresh output in place of the old. */
const char *Transcript_run(const char *transcript);

#endif
