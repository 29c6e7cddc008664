%title Sums in parentheses
%notation from-one
%set columns declared
%order a + ( )
%state slr1 1 B
%state slr1 2 (
%state slr1 3 A
%state slr1 4 a
%state slr1 5 ( A
%state slr1 6 ( A )
%state slr1 7 A +

A -> B | A + B
B -> a | ( A )

%note After the opening parenthesis the parser expects a whole sum again. See which gotos find known states.
%task slr1 parse ( a + a )
