package dev.tamis.spi;

import dev.tamis.api.Point;
import dev.tamis.api.Status;

/** What a driver claims, in the units of {@link Run#problem()}. The engine checks the claim. */
public record Outcome(Status status, Point point, String message) {
    /** The run was told to end. The engine knows why, and supplies the status and the best point. */
    public static Outcome interrupted(Point point) {
        return new Outcome(Status.STOPPED, point, "stopped");
    }

    /** The error for a start at which a function or a derivative is undefined, which it names. */
    public static Outcome undefinedStart(Run run, double[] x) {
        String cause = run.evaluator().explainUndefined(x).orElse("a function or its derivative is undefined");
        return new Outcome(
                Status.ERROR, Point.primal(x, run.problem().constraints()), "at the starting point, " + cause);
    }
}
