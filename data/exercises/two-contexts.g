%title LL(2), but not strong LL(2)

S -> a A a a | b A b a
A -> b | ε

%note FOLLOW of A mixes the two places where A stands. The full table keeps them apart.
%task ll2
%task full-ll2 parse b b a
