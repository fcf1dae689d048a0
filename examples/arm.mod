# A system of equations, with no objective: the joint angles that put the hand of a two-link arm on a target.

param upper_arm = 0.4;      # metres
param forearm = 0.3;
param target_x default 0.3;
param target_y default 0.4;

var shoulder := 0;                  # radians from the x axis
var elbow >= 0, <= 3, := 1;         # it bends one way only

subject to reach_x: upper_arm * cos(shoulder) + forearm * cos(shoulder + elbow) = target_x;
subject to reach_y: upper_arm * sin(shoulder) + forearm * sin(shoulder + elbow) = target_y;

solve;

display shoulder, elbow;
