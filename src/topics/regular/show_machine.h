/* How machines, their states and their words are written and drawn. */
#ifndef LRTUTOR_TOPICS_REGULAR_SHOW_MACHINE_H
#define LRTUTOR_TOPICS_REGULAR_SHOW_MACHINE_H

#include "model/regular/subset.h"
#include "present/document.h"
#include "present/json.h"
#include "tutor/skill.h"

Line Show_letter(const View *v, const Machine *m, Letter letter);
Line Show_word(const View *v, const Machine *m, Indices word);
Line Show_machine_state(const View *v, const Machine *m, MachineStateId state);
Line Show_machine_states(const View *v, const Machine *m, Indices states);

/* Writes a state with → if it is the start, and * if it accepts. */
Line Show_marked_state(const View *v, const Machine *m, MachineStateId state);

/* Writes the targets of a state on one letter, or a dash. */
Line Show_targets(const View *v, const Machine *m, MachineStateId state, Letter letter);

/* Gives the letters, and NONE behind them if the machine has an empty arc. */
Indices Machine_columns(Arena *arena, const Machine *m);

Sheet *MachineSheet_table(const View *v, Line title, const Machine *m, Indices lit);

/* Gives Thompson's NFA as a drawing, and any other machine as a table. */
Sheet *MachineSheet_any(const View *v, const Machine *m, Indices lit);

/* Draws the first `arc_count` arcs, with the states that they reach. */
Figure MachineFigure_draw(const View *v, const Machine *m, uint32_t arc_count);

/* These two are for the phase that makes the method's result, and do nothing for an earlier one.
 */
void MachineResult_json(Json *j, const View *v, const Machine *m);
void MachineResult_print_blank(Document *d, const View *v, const Machine *m);

/* Reads the names of states as an answer in practice. */
void Typing_read_machine_states(Typing *t, const Machine *m);
Parts Parts_of_indices(Arena *arena, Indices ids);

#endif
