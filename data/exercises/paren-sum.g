%title Sums in parentheses
%notation from-one

A -> B | A + B
B -> a | ( A )

%note After the opening parenthesis the parser expects a whole sum again. See which gotos find known states.
%task slr1 parse ( a + a )
