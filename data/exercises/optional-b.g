%title Which b is it?
%notation from-one

S -> a A C b
A -> b | ε
C -> c C | ε

%note A b after the a may be the optional one or the last. Only what comes after it can tell.
%task lr1 parse a b
%task lr2 parse a b
