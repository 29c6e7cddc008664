%title The expression grammar
%notation dragon
%set columns declared
%order id + * ( )

E -> E + T | T
T -> T * F | F
F -> ( E ) | id

%note One nonterminal for each level of precedence. Watch how the item sets keep the levels apart.
%task slr1 parse id * id + id
