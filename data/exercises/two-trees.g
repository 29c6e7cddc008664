%title Two trees for one sentence

E -> E + E | E * E | n

%note A sentence with two trees has two meanings. Find where they part.
%task derive n + n * n
