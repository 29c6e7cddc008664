%title Binary fractions
%attributes

N -> L1 . L2 { N.val = L1.val + L2.val / 2 ^ L2.len }
L -> L1 B    { L.val = 2 * L1.val + B.val; L.len = L1.len + 1 }
L -> B       { L.val = B.val; L.len = 1 }
B -> 0       { B.val = 0 }
B -> 1       { B.val = 1 }

%task evaluate parse 1 . 0 1
