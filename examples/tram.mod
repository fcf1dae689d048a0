# Optimal control: the quickest run of a tram between two stops, against air drag.
# The motion is discretised by the trapezoidal rule, and the duration is itself a variable.

param steps integer > 0, default 100;
param distance default 600;     # metres
param top_speed default 15;     # metres a second
param drag default 0.001;       # deceleration over speed squared

var duration >= 1, := 60;
var position {k in 0..steps} := distance * k / steps;
var speed {0..steps} >= 0, <= top_speed, := 10;
var push {1..steps} >= -1.3, <= 1;      # acceleration by the motor or the brakes

minimize run_time: duration;

subject to moves {k in 1..steps}:
    position[k] = position[k-1] + duration / steps * (speed[k-1] + speed[k]) / 2;

subject to accelerates {k in 1..steps}:
    speed[k] = speed[k-1] + duration / steps * (push[k] - drag * (speed[k-1]^2 + speed[k]^2) / 2);

subject to leaves: position[0] = 0;
subject to leaves_at_rest: speed[0] = 0;
subject to arrives: position[steps] = distance;
subject to arrives_at_rest: speed[steps] = 0;

solve;

display duration;
printf "%8s %8s %8s %8s\n", "time", "position", "speed", "push";
printf {k in 1..steps: k mod 10 = 0} "%8.1f %8.1f %8.2f %8.2f\n", duration * k / steps, position[k], speed[k], push[k];
