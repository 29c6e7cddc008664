%title Empty, or not?

S -> A a b
A -> a | ε

%note A FIRST/FOLLOW conflict: an a may be an A, or what follows an empty one.
%task ll1
%task ll2 parse a b
