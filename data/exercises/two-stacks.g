%title LR(0) with two stacks
%notation two-stacks

S -> a A
A -> b A | c

%note Each state has one action, so the parser never looks at the input before it acts.
%task lr0 parse a b b c
%note With lookahead, the action gets a column for each terminal.
%task slr1 parse a b b c
