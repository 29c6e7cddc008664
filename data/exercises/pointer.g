%title When FOLLOW is too coarse
%notation triples
%set columns declared
%order = a *

S -> L = R | R
L -> * R | a
R -> L

%note The sign = can follow R, but not in every place. SLR(1) cannot tell the places apart.
%task slr1
%note Lookaheads in the items can.
%task lr1 parse * a = a
