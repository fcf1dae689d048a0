package dev.tamis.engine.solve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.api.Status;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Units;
import dev.tamis.engine.review.Runaway;
import dev.tamis.engine.review.ViolationSearch;
import dev.tamis.spi.Outcome;
import java.util.Optional;

/** Decides whether a problem is unbounded. That takes feasible points that run away, or a pole; a large objective is not enough. */
final class DivergenceReview {
    /** A variable has run away at this size, if it has also grown by this factor. */
    private static final double RUNAWAY = 1e20;

    private static final double GROWTH = 1e10;

    /** An objective that falls by 1e20 times its unit in this many rounds is running into a pole. */
    private static final int MOST_DIVERGENCES = 5;

    private final Solve solve;
    private final Stated problem;
    private final Evidence evidence;
    private final double[] start;
    private final Units startUnits;
    private int divergences;

    DivergenceReview(Solve solve, Stated problem, Evidence evidence, double[] start, Units startUnits) {
        this.solve = solve;
        this.problem = problem;
        this.evidence = evidence;
        this.start = start;
        this.startUnits = startUnits;
    }

    /** Whether the constraints hold to the digits that their terms have, which is all that a point far out can show. */
    boolean holds(double[] x) {
        return solve.check().violations(x).relative() <= solve.tolerances().feasible();
    }

    /** Reviews a driver's claim at a point that {@link #holds}. */
    Decision ofClaim(Round round, Outcome outcome) {
        evidence.noteFeasiblePoint();
        if (hasRunAway(outcome.point().x()) || ++divergences >= MOST_DIVERGENCES) {
            return evidence.end(outcome);
        }
        double[] x = round.prepared().pose(outcome.point()).x();
        Optional<Runaway.Finding> finding = runaway(round)
                .map(runaway -> runaway.along(round.prepared().problem().start().x(), x));
        if (finding.filter(Runaway.Finding::isUnbounded).isPresent() || hasPole(round, outcome.point())) {
            return evidence.end(outcome);
        }
        Point reached = finding.map(found -> round.restored(found.x())).orElse(outcome.point());
        if (!solve.mayGoOn()) {
            return evidence.fail(reached, "the objective is still falling steeply");
        }
        Units units = solve.newUnitsAt(reached.x()).orElse(solve.units());
        return new Decision.Restart(reached, false, units, "the objective is large, but may have a bound");
    }

    /** The verdict, if a point that comes with no claim, or only roughly follows the constraints, shows it all the same. */
    Optional<Decision> ifUnbounded(Round round, Point point) {
        if (hasRunAway(point.x())) {
            return onConstraints(round, point)
                    .filter(far -> hasRunAway(far.x()) && evidence.objectiveAt(far.x()) < evidence.objectiveAt(start))
                    .map(far -> evidence.end(new Outcome(Status.UNBOUNDED, far, "the iterates diverge")));
        }
        return holds(point.x()) && hasPole(round, point)
                ? Optional.of(
                        evidence.end(new Outcome(Status.UNBOUNDED, point, "the objective has a pole at the bounds")))
                : Optional.empty();
    }

    private Optional<Point> onConstraints(Round round, Point point) {
        if (holds(point.x())) {
            return Optional.of(point);
        }
        return round.site()
                .map(site -> new ViolationSearch(site, round.inStatedTerms(this::holds))
                        .from(round.prepared().pose(point).x(), evidence.isSmall(), false))
                .map(finding -> round.restored(finding.x()))
                .filter(reached -> holds(reached.x()));
    }

    private boolean hasPole(Round round, Point point) {
        return runaway(round)
                .filter(runaway ->
                        runaway.hasPoleAtBounds(round.prepared().pose(point).x()))
                .isPresent();
    }

    private Optional<Runaway> runaway(Round round) {
        return round.site()
                .map(site ->
                        new Runaway(site, round.inStatedTerms(this::holds), round.inStatedTerms(this::hasRunAway)));
    }

    private boolean hasRunAway(double[] x) {
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < x.length; j++) {
            double first = Math.max(Math.abs(start[j]), startUnits.variables()[j]);
            boolean isOpen = Double.isInfinite((x[j] > 0 ? bounds.upper() : bounds.lower())[j]);
            if (isOpen && Math.abs(x[j]) >= Math.max(RUNAWAY, GROWTH * first)) {
                return true;
            }
        }
        return false;
    }
}
