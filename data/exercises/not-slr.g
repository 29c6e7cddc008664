%title Two empty productions
%notation from-one

S -> A a | B b
A -> ε
B -> ε
A -> c A b
B -> d A a

%note Both empty productions are complete in the start state, and their FOLLOW sets overlap.
%task slr1
%task lr1 parse d c b a b
