%title Alternatives that begin alike

S -> a b S | a c

%note A FIRST/FIRST conflict. Press c to see it, and t to left-factor.
%task ll1 parse a b a c
