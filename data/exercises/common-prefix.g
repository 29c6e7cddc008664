%title Alternatives that begin alike

S -> a b S | a c

%note A FIRST/FIRST conflict, which left-factoring removes.
%task ll1 parse a b a c
