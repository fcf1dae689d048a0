g3 1 1 0	# the closed can of 330 ml with the least area
 2 1 1 0 1	# variables, constraints, objectives, ranges, equalities
 1 1	# nonlinear constraints, objectives
 0 0	# network constraints: nonlinear, linear
 2 2 2	# variables that are nonlinear in constraints, objectives, both
 0 0 0 1	# network variables, imported functions, arithmetic, flags
 0 0 0 0 0	# discrete variables
 2 2	# nonzeros in the Jacobian, in the gradient
 6 6	# longest names: constraints, variables
 0 0 0 0 0	# defined variables
C0	# volume: pi * radius^2 * height
o2	# *
n3.141592653589793
o2	# *
o5	# ^
v0	# radius
n2
v1	# height
O0 0	# minimise area: 2 pi * radius * (radius + height)
o2	# *
n6.283185307179586
o2	# *
v0	# radius
o0	# +
v0	# radius
v1	# height
x2	# the start
0 5
1 5
r	# volume = 330
4 330
b	# radius >= 1, height >= 1
2 1
2 1
k1	# Jacobian entries before the second column
1
J0 2	# the variables of volume, with their linear coefficients
0 0
1 0
G0 2	# the variables of area, with their linear coefficients
0 0
1 0
