%title Three-address code
%attributes
%lex id [a-z]+
%skip " "
%left +
%left *

S -> id = E  { print(id.lexeme, '=', E.addr) }
E -> E1 + E2 { E.addr = newtemp(); print(E.addr, '=', E1.addr, '+', E2.addr) }
E -> E1 * E2 { E.addr = newtemp(); print(E.addr, '=', E1.addr, '*', E2.addr) }
E -> id      { E.addr = id.lexeme }

%task evaluate parse x = a + b * c
