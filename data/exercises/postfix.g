%title Into postfix
%attributes
%lex id [a-z]+
%skip " "

E -> id { print(id.lexeme) } R
R -> + id { print(id.lexeme); print('+') } R
R -> - id { print(id.lexeme); print('-') } R
R -> ε

%task evaluate parse a - b + c
