/* One sentence, parsed step by step.
 *
 * The stack is a linked list whose tails are shared, so each move keeps its whole configuration
 * in a few numbers. */
#ifndef LRTUTOR_MODEL_PARSE_PARSE_H
#define LRTUTOR_MODEL_PARSE_PARSE_H

#include "model/construction.h"
#include "model/parse/tree.h"

typedef uint32_t StackId;

typedef struct {
    SymbolId symbol; /* NONE at the bottom of an LR stack */
    /* The row of the table that it stands for: a state, or on an LL stack that of a nonterminal. It
     * is NONE for a terminal there, and between a reduction and its separate goto. */
    RowId row;
    NodeId node;
    StackId below;
    uint32_t depth;
} StackEntry;

/* A move, and the configuration after it. */
typedef struct {
    const StepKind *kind;
    RowId row;     /* that was consulted, or NONE */
    EntryId entry; /* that was followed, or NONE */
    EntryId goto_entry;
    StackId stack;
    uint32_t position;     /* how many terminals have been read */
    uint32_t output_count; /* how many productions have been used */
    bool sees_error;       /* the token "error" stands in front of the input */
} Move;

typedef enum { OUTCOME_ACCEPTED, OUTCOME_REJECTED, OUTCOME_CONFLICT, OUTCOME_LOOP } Outcome;

typedef struct {
    Symbols sentence;
    Actions guide; /* the first actions to take, where a cell offers them */
    bool separate_goto;
    const char *text;    /* from which a scanner takes the sentence, or NULL */
    const Range *places; /* by terminal: its bytes in that text, once it is scanned; or NULL */
} ParseRequest;

typedef struct {
    Arena *arena;
    const Construction *c;
    ParseRequest request;
    History history;

    /* A parser with a table makes one move for each step of the history. */
    VEC(StackEntry) stack;
    VEC(Move) moves;
    Indices used; /* the productions, in the order of use */

    Tree tree;
    Trees trees;     /* all that the grammar gives the sentence, where they have been looked for */
    bool has_chosen; /* among the actions of a conflict */
    bool is_refused; /* the grammar does not suit the method, so nothing was parsed */
    Outcome outcome;
    Indices errors;          /* with recovery: the position at which each was found */
    uint32_t error_position; /* after a rejection: the first terminal that cannot be right */
    Symbols expected;        /* and those that could stand there */
} Parse;

extern const StepKind MOVE_SHIFT;
extern const StepKind MOVE_REDUCE;

/* It is a move only where the notation separates it from its reduction. */
extern const StepKind MOVE_GOTO;

extern const StepKind MOVE_PREDICT;
extern const StepKind MOVE_MATCH;

/* It ends the parse, unless the guide chooses an action. */
extern const StepKind MOVE_CONFLICT;

extern const StepKind MOVE_ACCEPT;

/* It looks back at the whole of an accepted parse. */
extern const StepKind MOVE_DERIVATION;

extern const StepKind MOVE_REJECT;
extern const StepKind MOVE_LOOP;

/* The moves of error recovery. This one only finds the error. */
extern const StepKind MOVE_ERROR;
extern const StepKind MOVE_SKIP;
extern const StepKind MOVE_POP;
/* It puts the token "error" in front of the input. */
extern const StepKind MOVE_INSERT;
/* It pushes a nonterminal as if that had been read. */
extern const StepKind MOVE_ASSUME;
/* It ends a parse that has met errors. */
extern const StepKind MOVE_STOP;

/* Gives a parse without steps, at the front of `size` zeroed bytes. */
Parse *Parse_new(Arena *arena, const Construction *c, ParseRequest request, size_t size);
#define PARSE_NEW(Type, arena, c, request) ((Type *)Parse_new(arena, c, request, sizeof(Type)))
/* True if the move leads to another configuration, or to the first one. */
bool Move_changes_configuration(const Move *move);

/* The cell that the move consulted. Its column is NONE if the table has none for the input. */
Cell Parse_cell(const Parse *parse, uint32_t move);

/* The output tape after a move: for LR the latest production comes first. */
Indices Parse_output(Arena *arena, const Parse *parse, uint32_t move);

/* The table's actions that were taken before a move. */
Actions Parse_actions_before(Arena *arena, const Parse *parse, uint32_t move);

/* The actions with which the construction's parser builds the tree. */
Actions Parse_guide_for(Arena *arena, const Construction *c, const Tree *tree);

/* Gives the terminal that a shift or a match has read. */
SymbolId Parse_terminal_read(const Parse *parse, const Move *move);
/* Ends a parse with its opening step, since the method cannot take the grammar. */
const Parse *Parse_refuse(Parse *parse, Outcome outcome);
/* Gives the terminal at this position of the input, which is the end marker past its end. */
SymbolId Parse_terminal_at(const Parse *parse, uint32_t position);
bool Move_recovers(const Move *move);
LookaheadId Parse_column_after(const Parse *parse, const Move *move);

#endif
