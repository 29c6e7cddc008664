%title Left recursion

L -> L , x | x

%note No LL table can have left recursion. A transformation removes it.
%task ll1 parse x , x
