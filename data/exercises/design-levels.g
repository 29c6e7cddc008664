%title Build the precedence in

%left -
%right ^

E -> E - E | E ^ E | ( E ) | n

%note Do without the declarations. Your grammar has to group each sentence as they do.
%task rewrite slr1
