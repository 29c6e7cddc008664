%title Two lists of b
%notation from-one

S -> S b | a A
A -> b A | ε

%note Each b can belong to either list, so no lookahead helps.
%task lr1 parse a b b
