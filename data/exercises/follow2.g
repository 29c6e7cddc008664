%title FOLLOW with two symbols
%notation triples

S -> a A B b S | ε
A -> a S b | a c
B -> a

%note One terminal cannot tell the alternatives of A apart. See how strings are joined and cut to two.
%task ll2 parse a a c a b
