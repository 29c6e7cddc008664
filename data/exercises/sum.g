%title A first sum
%notation from-one
%set columns declared
%order id + T E
%state lr0 1 id
%state lr0 2 T
%state lr0 3 E

E -> E + T | T
T -> id

%note The smallest grammar worth a table. Watch how closure and goto find its six states.
%task lr0 parse id + id
%note The same states, but a reduction now stands only under FOLLOW.
%task slr1 parse id + id
