package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Status;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.engine.presolve.Tolerances;
import dev.tamis.spi.Outcome;
import java.util.Arrays;
import java.util.Locale;

/** Lowers a status that the residuals do not bear out. */
final class Verdicts {
    private final Problem problem;
    private final Sample sample;
    private final KktCheck check;
    private final Tolerances tolerances;

    Verdicts(Problem problem, Sample sample, KktCheck check, Tolerances tolerances) {
        this.problem = problem;
        this.sample = sample;
        this.check = check;
        this.tolerances = tolerances;
    }

    /** A number in a message. */
    static String figure(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    /** What stands of a claim about a point of the stated problem. */
    Outcome judge(Outcome claim) {
        return switch (claim.status()) {
            case OPTIMAL, ACCEPTABLE -> judgeSuccess(claim);
            case INFEASIBLE -> judgeInfeasible(claim, check.measure(claim.point()));

            case UNBOUNDED, ITERATION_LIMIT, TIME_LIMIT, STOPPED, ERROR -> claim;
        };
    }

    /** A least-squares point may lie outside the bounds of the variables, but a solution never does. */
    private Point moveWithinBounds(Point point) {
        double[] x = point.x();
        Arrays.setAll(x, j -> problem.variableBounds().clamp(j, x[j]));
        return point;
    }

    private Outcome judgeSuccess(Outcome claim) {
        Outcome judged = judgeResidual(
                claim, check.measure(moveWithinBounds(claim.point())).worst());
        Residual doubt = judged.status().isSolved() ? check.doubt(claim.point()) : Residual.NONE;
        if (doubt.size() <= tolerances.optimal()) {
            return judged;
        }
        String noise = "the derivatives are estimates, and the KKT error may be " + figure(doubt.size()) + ", from "
                + doubt.describe(problem);
        return doubt.size() <= tolerances.acceptable()
                ? new Outcome(Status.ACCEPTABLE, claim.point(), "tol cannot be confirmed: " + noise)
                : error(
                        claim,
                        "the last point cannot be confirmed as a solution: " + noise
                                + "; give exact derivatives, or raise acceptable_tol");
    }

    private Outcome judgeResidual(Outcome claim, Residual worst) {
        if (worst.size() <= (claim.status() == Status.OPTIMAL ? tolerances.optimal() : tolerances.acceptable())) {
            return claim;
        }
        String error = "a KKT error of " + figure(worst.size()) + ", from " + worst.describe(problem);
        if (worst.size() <= tolerances.acceptable()) {
            return new Outcome(Status.ACCEPTABLE, claim.point(), "the point misses tol with " + error);
        }
        if (Double.isInfinite(worst.size())) {
            return undefined(claim, worst.describe(problem) + " is undefined");
        }
        return error(claim, "the last point is no solution: it has " + error);
    }

    private Outcome judgeInfeasible(Outcome claim, KktCheck.Measured measured) {
        if (Double.isInfinite(measured.violations().worst().size())) {
            return undefined(claim, measured.worst().describe(problem) + " is undefined");
        }
        if (!measured.violations().isPlain()) {
            return error(
                    claim,
                    "the driver gave up at a point that is feasible, with a violation of "
                            + figure(measured.violations().largest()) + " (it reported: " + claim.message() + ")");
        }
        return new Outcome(
                Status.INFEASIBLE, claim.point(), claim.message() + "; most violated: " + check.mostViolated());
    }

    private Outcome undefined(Outcome claim, String otherwise) {
        return error(claim, "at the last point, " + sample.explainUndefined().orElse(otherwise));
    }

    private static Outcome error(Outcome claim, String message) {
        return new Outcome(Status.ERROR, claim.point(), message);
    }
}
