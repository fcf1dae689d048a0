g3 1 1 0	# the shortest ladder that reaches a house over a wall 8 ft high and 1 ft away
 2 1 1 0 0	# variables, constraints, objectives, ranges, equalities
 1 1	# nonlinear constraints, objectives
 0 0	# network constraints: nonlinear, linear
 2 2 2	# variables that are nonlinear in constraints, objectives, both
 0 0 0 1	# network variables, imported functions, arithmetic, flags
 0 0 0 0 0	# discrete variables
 2 2	# nonzeros in the Jacobian, in the gradient
 11 4	# longest names: constraints, variables
 0 0 0 0 0	# defined variables
C0	# clears_wall: 1 / foot + 8 / top
o0	# +
o3	# /
n1
v0	# foot
o3	# /
n8
v1	# top
O0 0	# minimise length: sqrt(foot^2 + top^2)
o39	# sqrt
o0	# +
o5	# ^
v0	# foot
n2
o5	# ^
v1	# top
n2
x2	# the start
0 2
1 9
r	# clears_wall <= 1
1 1
b	# foot >= 1, top >= 8
2 1
2 8
k1	# Jacobian entries before the second column
1
J0 2	# the variables of clears_wall, with their linear coefficients
0 0
1 0
G0 2	# the variables of length, with their linear coefficients
0 0
1 0
