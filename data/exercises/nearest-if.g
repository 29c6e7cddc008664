%title The else goes with the nearest if
%resolve

S -> if c then S T | x
T -> else S | ε

%note The grammar is ambiguous, but the usual rule settles its conflict, top-down and bottom-up.
%task ll1 parse if c then if c then x else x
%task slr1 parse if c then if c then x else x
