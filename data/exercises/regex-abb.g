%title From an expression to a DFA

%regex (a|b)*abb

%note First the NFA, piece by piece. Then its sets of states, and then those that can be one.
%task minimal parse a a b b
%note The positions lead to a DFA without any NFA on the way.
%task followpos
