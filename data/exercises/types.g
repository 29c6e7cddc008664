%title A type is handed down
%attributes
%lex id [a-z]+
%skip " "

D -> T L     { L.type = T.type }
T -> int     { T.type = integer }
T -> float   { T.type = real }
L -> L1 , id { L1.type = L.type; print(declare(id.lexeme, L.type)) }
L -> id      { print(declare(id.lexeme, L.type)) }

%task evaluate parse float x, y
