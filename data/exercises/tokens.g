%title The longest match

%lex real [0-9]+"."[0-9]+
%lex int [0-9]+
%lex id [a-z]+
%skip " "

S -> for id in int .. int | id = real

%note Watch what happens at the first dot, and to the word that only begins like a keyword.
%task scan parse for fort in 1..20
