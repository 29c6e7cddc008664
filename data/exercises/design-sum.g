%title Two counts, one sum

%language {a^n b^m c^(n+m) | n, m >= 0}

S -> a S c | T
T -> b T c | ε

%note Each c belongs to an a or to a b. Work from the outside in.
%task design
