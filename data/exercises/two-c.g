%title Merging states
%notation dragon

S -> C C
C -> c C | d

%note The first C is followed by c or d, and the second by the end. LR(1) keeps the two apart.
%task lr1 parse c d c c d
%note Three pairs of states have the same core.
%task lalr1 parse c d c c d
