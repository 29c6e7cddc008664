%title An ambiguous sum
%notation from-one

E -> E + E | E - E | a

%note Nothing says how a + a - a groups. At the conflict, pick one action, then step back and pick the other.
%task slr1 parse a + a - a
