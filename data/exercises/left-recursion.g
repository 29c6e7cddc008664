%title Left recursion

L -> L , x | x

%note No LL table can have left recursion. Press t to remove it.
%task ll1 parse x , x
