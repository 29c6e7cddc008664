%title A table becomes a program

S -> ( L ) | x
L -> S R
R -> , S R | ε

%note Each nonterminal gets a procedure.
%task descent parse ( x , x )
