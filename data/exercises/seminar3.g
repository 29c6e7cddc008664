%title Seminar 3
%notation triples
%set end $
%set actions short
%set columns declared
%order a b c

S -> a S B | a A c
A -> b A c | ε
B -> c

%note Both alternatives of S begin with a, so it takes two terminals to choose between them.
%task ll2 parse a b c c
%note The outermost S is followed by the end, and every inner one by c. That doubles several states.
%task lr1
%note The same grammar needs fewer states without lookaheads in the items.
%task slr1 parse a b c c
