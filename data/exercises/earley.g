%title Any grammar: Earley

S -> S + S | A n
A -> - | ε

%note This grammar is ambiguous and has an empty production. Earley does not mind.
%task earley parse n + - n
