%title Design a grammar

S -> a S b | S b | ε

%note Some a's, followed by at least as many b's. There may be none of either.
%task design
