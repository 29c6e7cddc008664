%title Bottom-up, handle by handle
%notation triples

E -> T | E + T
T -> int | ( E )

%note Follow the sentential form: each reduction undoes one step of a rightmost derivation.
%task slr1 parse int + ( int + int + int )
