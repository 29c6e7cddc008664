%title Rewrite it in layers

E -> E + E | - E | n

%note Give each operator a nonterminal of its own, and take care to lose no sentence.
%task rewrite slr1
