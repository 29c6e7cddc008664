%title Going on after an error

%recover

E -> T X
X -> + T X | ε
T -> ( E ) | id

%note The input has two errors. Each parser finds both in one run.
%task ll1 parse id + + id + ( id id )
%task slr1 parse id + + id + ( id id )
