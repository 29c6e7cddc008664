%title Two ways to B
%notation from-one

S -> A a B | B
A -> b B | c
B -> A

%note After the first A, is an a to be shifted, or is A a whole B?
%task slr1
%task lalr1 parse b c a c
