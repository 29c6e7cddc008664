%title A b that cannot come yet
%notation from-one
%set columns declared
%order a b d E T S
%state lr1 1 E
%state lr1 2 a
%state lr1 3 d
%state lr1 4 T
%state lr1 5 a b
%state lr1 6 d E
%state lr1 7 d a
%state lr1 8 d E b
%state lr1 9 d T
%state lr1 10 d d
%state lr1 11 d d E
%state lr1 12 d d E b
%state lr1 13 S

S -> E | a b
E -> d E b | T
T -> a

%note A b follows T only inside d and b. Find the state in which SLR(1) forgets that.
%task slr1
%task lr1 parse d d a b b
