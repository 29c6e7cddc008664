%title An NFA, there and back

      0      1
->p   {p,q}  p
  q   -      r
 *r   -      -

%note This automaton guesses where the last two letters begin.
%task subset parse 0 0 1
%task eliminate
