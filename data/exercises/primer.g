%title What a parser does

E -> E + T | T
T -> id

%note Start here if you are new to parsing. This grammar makes sums, such as id + id.
%task primer id + id
