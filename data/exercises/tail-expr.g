%title Expressions with an empty tail
%notation triples

E -> T R
R -> + T R | * T R | ε
T -> n | ( E )

%note R can be empty, so FOLLOW decides where the empty production is used.
%task slr1 parse n + ( n * n )
%note There is no left recursion, so the grammar can be parsed top-down too.
%task ll1 parse n + ( n * n )
