%title Where item sets come from

%items nfa

S -> ( S ) | x

%note Each item is a state of an NFA. Its subsets are the LR(0) states.
%task lr0 parse ( x )
