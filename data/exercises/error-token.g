%title The token error

%recover

L -> L S | S
S -> id = n ; | error ;

%note A production with the token error tells the parser where to take up again.
%task lalr1 parse id = = n ; id = n ;
