package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.api.Status;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Units;
import dev.tamis.spi.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the rounds of one solve have shown so far, which no later verdict may contradict. */
final class Evidence {
    /** Up to this many variables and constraints, a review costs next to nothing, and is made in full. */
    private static final int SMALL = 1000;

    /** The rounds that may follow a failure. */
    private static final int MOST_RETRIES = 3;

    /**
     * A solution that a round has found.
     *
     * @param objective as a value to minimise
     * @param margin by how much another objective must differ to count as different
     */
    record Solution(Outcome outcome, Units units, double objective, double margin) {}

    private final Solve solve;
    private final Stated problem;
    private @Nullable Solution solution;
    private @Nullable Point refutation;
    private boolean knowsFeasiblePoint;
    private int retries;

    Evidence(Solve solve, Stated problem) {
        this.solve = solve;
        this.problem = problem;
    }

    boolean isSmall() {
        return problem.variables() + problem.constraints() <= SMALL;
    }

    Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    void keep(Solution found) {
        solution = found;
        refutation = null;
        knowsFeasiblePoint = true;
    }

    /** Learns that the objective falls all the way from the solution to this point, so that it was none. */
    void refuteBy(Point better) {
        refutation = better;
    }

    boolean knowsFeasiblePoint() {
        return knowsFeasiblePoint;
    }

    void noteFeasiblePoint() {
        knowsFeasiblePoint = true;
    }

    /** Another round after a failure, in the natural units of its start, unless there have been enough. */
    Optional<Decision> retry(Point point, boolean isWarm, String reason) {
        if (!solve.mayGoOn() || retries++ >= MOST_RETRIES) {
            return Optional.empty();
        }
        return Optional.of(
                new Decision.Restart(point, isWarm, solve.newUnitsAt(point.x()).orElse(solve.units()), reason));
    }

    /** The same, only if those units are new. */
    Optional<Decision> retryInNewUnits(Point point, boolean isWarm) {
        return solve.mayRescale() && solve.newUnitsAt(point.x()).isPresent()
                ? retry(point, isWarm, "the iterates have other sizes than the start")
                : Optional.empty();
    }

    Decision fail(Point point, String message) {
        return end(new Outcome(Status.ERROR, point, message));
    }

    /** Ends with a round that found no solution. An earlier one stands, unless a better point has turned up. */
    Decision end(Outcome outcome) {
        Solution earlier = solution;
        if (earlier == null || outcome.status() == Status.UNBOUNDED) {
            return new Decision.Final(outcome);
        }
        double[] x = outcome.point().x();
        boolean isBetter = isFeasible(x) && objectiveAt(x) < earlier.objective() - earlier.margin();
        if (isBetter || refutation == null) {
            return isBetter ? new Decision.Final(outcome) : fallBackOn(earlier);
        }
        return outcome.status() == Status.ERROR
                ? fallBackOn(earlier)
                : new Decision.Final(new Outcome(outcome.status(), refutation, outcome.message()));
    }

    /** Ends with an earlier solution, or with the point that refutes it. */
    Decision fallBackOn(Solution earlier) {
        solve.judgeIn(earlier.units());
        return new Decision.Final(
                refutation == null
                        ? earlier.outcome()
                        : new Outcome(
                                Status.ERROR,
                                refutation,
                                "the method finds only a stationary point that is no minimum"));
    }

    /** The objective, as a value to minimise. */
    double objectiveAt(double[] x) {
        solve.sample().moveTo(x);
        return (problem.maximises() ? -1 : 1) * solve.sample().objective();
    }

    /** Whether a point shows that the problem is feasible. */
    boolean isFeasible(double[] x) {
        PrimalCheck.Violations violations = solve.check().violations(x);
        return !violations.isPlain()
                && !violations.isHidden()
                && Double.isFinite(violations.worst().size());
    }
}
