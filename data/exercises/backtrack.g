%title Try, fail and try again

S -> a S b S | a S | c

%note The first alternative is not always the right one. See what finding that out costs.
%task backtrack parse a c b c
%task backtrack parse a c
