%title Twice as many

%language {a^n b^(2n) | n >= 1}

S -> a S b b | a b b

%note One production has to make the a and its two b's together, so that they stay in step.
%task design
