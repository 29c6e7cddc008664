%title Any grammar: CYK

S -> A B | B C
A -> B A | a
B -> C C | b
C -> A B | a

%note The grammar is in Chomsky normal form already. Fill the triangle from the short stretches to the long.
%task cyk parse b a a b a
