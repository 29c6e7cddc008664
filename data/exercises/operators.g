%title Operator precedence

E -> E + T | T
T -> T * F | F
F -> ( E ) | id

%note The terminals alone tell where each phrase begins and ends.
%task operator parse id + id * id
