%title A b that cannot come yet
%notation from-one

S -> E | a b
E -> d E b | T
T -> a

%note A b follows T only inside d and b. Find the state in which SLR(1) forgets that.
%task slr1
%task lr1 parse d d a b b
