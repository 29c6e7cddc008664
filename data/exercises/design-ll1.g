%title Make it LL(1)

S -> V = n | C
V -> id | V . id
C -> id ( )

%note Two alternatives of S can begin with id, though neither shows it.
%task rewrite ll1
