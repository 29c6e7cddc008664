%title Never the same number

%language {a^i b^j | i != j}

S -> a S b | A | B
A -> a A | a
B -> b B | b

%note Unequal means more, or fewer. Take the two cases apart.
%task design
