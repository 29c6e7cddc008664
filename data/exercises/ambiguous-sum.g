%title An ambiguous sum
%notation from-one

E -> E + E | E - E | a

%note Nothing says how a + a - a groups. Each action of the conflict gives another tree.
%task slr1 parse a + a - a
