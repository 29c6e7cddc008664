%title One symbol is too few

S -> P x y | Q x z
P -> w
Q -> w

%note The w must be reduced before the x is read, but the difference lies behind the x.
%task lr1
%task lr2 parse w x z
