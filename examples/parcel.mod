# An infeasible model: no box of 120 litres is small enough to post. The result names the constraints that conflict.

param litres default 120;

var long >= 1, := 5;        # decimetres
var wide >= 1, := 5;
var high >= 1, := 5;

minimize cardboard: 2 * (long * wide + wide * high + high * long);

subject to holds: long * wide * high >= litres;
subject to postal_limit: long + 2 * (wide + high) <= 21;
subject to stands_firm: high <= 2 * wide;
