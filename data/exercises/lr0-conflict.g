%title Why LR(0) is not enough

S -> a S | a

%note After an a, only the next terminal can tell whether the list goes on.
%task lr0 parse a a
%note FOLLOW settles it.
%task slr1 parse a a
