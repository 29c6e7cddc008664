%title A table becomes a program

S -> ( L ) | x
L -> S R
R -> , S R | ε

%note Each nonterminal gets a procedure. With --format c you get them as a program.
%task descent parse ( x , x )
