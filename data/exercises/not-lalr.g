%title When merging goes wrong
%notation dragon

S -> a A d | b B d | a B e | b A e
A -> c
B -> c

%note Whether c is an A or a B depends on what came before it and on what comes next.
%task lr1 parse a c e
%note Merging forgets what came before.
%task lalr1 parse a c e
