# Curve fitting: Newton's law of cooling, fitted to readings by least squares.
# The readings are in cooling.dat.

set MINUTES;
param reading {MINUTES};    # degrees Celsius

var room := 15;             # the temperature that the tea tends to
var excess := 50;           # how far above that it starts
var rate >= 0, := 0.1;      # per minute

var fitted {t in MINUTES} = room + excess * exp(-rate * t);

minimize squared_error: sum {t in MINUTES} (fitted[t] - reading[t])^2;

solve;

display room, excess, rate;
display reading, fitted;
