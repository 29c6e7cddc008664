%title The dangling else

S -> if c then S | if c then S else S | x

%note To which if does the else belong? The conflict shows two trees.
%task lalr1 parse if c then if c then x else x
