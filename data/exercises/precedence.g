%title Precedence, as in yacc

%left +
%left *

E -> E + E | E * E | id

%note The grammar is ambiguous, and two lines of precedence settle each of its conflicts.
%task lalr1 parse id + id * id
