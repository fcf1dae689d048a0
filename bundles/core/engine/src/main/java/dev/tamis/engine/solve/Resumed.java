package dev.tamis.engine.solve;

import dev.tamis.api.ForwardingProblem;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;

/** A problem that starts where an earlier driver left it. */
final class Resumed extends ForwardingProblem {
    private final Point start;

    Resumed(Problem problem, Point start) {
        super(problem);
        this.start = start;
    }

    @Override
    public Point start() {
        return start;
    }
}
