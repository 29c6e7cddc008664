%title As many a's as b's

%language {w in {a,b}* | #a(w) = #b(w)}

S -> a S b S | b S a S | ε

%note The letters come in any order. Ask where the first letter finds its partner.
%task design
