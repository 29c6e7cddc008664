%title Phrases and the handle

E -> E + T | T
T -> T * F | F
F -> ( E ) | id

%note A sentential form may still hold nonterminals. Its tree shows its phrases and its handle.
%task derive T * F + id
