package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Status;
import dev.tamis.engine.presolve.Prepared;
import dev.tamis.engine.presolve.Presolve;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Tolerances;
import dev.tamis.engine.wiring.EngineOptions;
import dev.tamis.engine.wiring.Wiring;
import dev.tamis.numerics.BestPoint;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.filter.Filter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve of a sound problem: presolve, scaling, the driver and the final check. */
final class Solve {
    private final Wiring wiring;
    private final Stated problem;
    private final CountingEvaluator evaluator;
    private final Monitor monitor;
    private final Blame blame;
    private final Sample sample;
    private Tolerances tolerances;
    private KktCheck check;
    private Verdicts verdicts;
    private @Nullable Point handover;

    Solve(Wiring wiring, Stated problem, CountingEvaluator evaluator, Monitor monitor, Blame blame) {
        this.wiring = wiring;
        this.problem = problem;
        this.evaluator = evaluator;
        this.monitor = monitor;
        this.blame = blame;
        sample = new Sample(problem, evaluator);
        judgeBy(wiring);
    }

    private void judgeBy(Wiring current) {
        tolerances =
                new Tolerances(current.get(SolveOptions.TOLERANCE), current.get(SolveOptions.ACCEPTABLE_TOLERANCE));
        check = new KktCheck(problem, sample, tolerances);
        verdicts = new Verdicts(problem, sample, check, tolerances);
    }

    /** The final status, at a point of the stated problem. */
    Outcome run() {
        Optional<String> crossed = problem.crossedConstraint();
        if (crossed.isPresent()) {
            return new Outcome(Status.INFEASIBLE, start(), crossed.get());
        }
        Presolve presolve = new Presolve(problem, sample, tolerances);
        Optional<Presolve.Finding> finding = presolve.run(wiring.get(EngineOptions.PRESOLVE));
        if (finding.isPresent()) {
            Outcome found =
                    new Outcome(finding.get().status(), start(), finding.get().message());
            // Presolve's proofs of infeasibility hold at every point, so only success is left to check.
            return found.status().isSolved() ? verdicts.judge(found) : found;
        }
        presolve.summary().ifPresent(monitor::note);
        boolean scaled = wiring.get(EngineOptions.SCALING) != EngineOptions.ScalingRule.NONE;
        return new Driven(presolve.prepare(scaled, wiring.get(SolveOptions.WARM_START))).run();
    }

    /** Present when the run ended because the next driver needs the problem posed afresh, from this point. */
    Optional<Point> handover() {
        return Optional.ofNullable(handover);
    }

    /** The figures of the result at a point of the stated problem. */
    Figures figures(Point point) {
        KktCheck.Measured measured = check.measure(point);
        double objective = Double.isFinite(sample.objective()) ? sample.objective() : Double.NaN;
        return new Figures(
                objective,
                sample.constraints(),
                measured.violation(),
                measured.worst().size());
    }

    private boolean posesAlike(DriverFactory driver) {
        return Stated.ignoresObjective(driver, problem) == problem.ignoresObjective()
                && (problem.hasJacobian() || driver.acceptsProducts());
    }

    private Point start() {
        return Point.primal(problem.startWithinBounds(), problem.constraints());
    }

    /** The part of a solve that a driver does. */
    private final class Driven implements Level.Observer {
        private final Prepared prepared;
        private final BestPoint best;
        private final Point stated;
        private final LastPoint last;

        Driven(Prepared prepared) {
            this.prepared = prepared;
            best = new BestPoint(prepared.problem(), prepared.scaledViolation(tolerances.acceptable()));
            stated = prepared.newStatedPoint();
            last = new LastPoint(prepared.problem());
        }

        Outcome run() {
            Outcome outcome = driveThroughSwaps();
            return switch (outcome.status()) {
                case OPTIMAL, ACCEPTABLE, INFEASIBLE, UNBOUNDED -> outcome;
                case ITERATION_LIMIT, TIME_LIMIT, STOPPED, ERROR -> {
                    best.get().ifPresent(point -> prepared.restore(point, stated));
                    yield new Outcome(
                            outcome.status(), Vectors.isFinite(stated.x()) ? stated : start(), outcome.message());
                }
            };
        }

        /** A swap ends the driver's run, and the next wiring's driver goes on from the last iterate. */
        private Outcome driveThroughSwaps() {
            Swaps swaps = monitor.swaps();
            Outcome outcome = judgedClaim(wiring, prepared.problem());
            while (swaps.overrules(outcome)) {
                if (!swaps.advance(monitor)) {
                    return ended().orElseThrow();
                }
                Wiring next = swaps.wiring();
                monitor.limitBy(next);
                blame.forgetComponents();
                if (!posesAlike(next.driver())) {
                    handover = prepared.newStatedPoint();
                    prepared.restore(last.isEmpty() ? prepared.problem().start() : last.asStart(), handover);
                    return outcome;
                }
                judgeBy(next);
                outcome = monitor.iterations() == 0 || last.isEmpty()
                        ? judgedClaim(next, prepared.problem())
                        : judgedClaim(next.warmStarted(), prepared.problem().startingAt(last.asStart()));
            }
            return outcome;
        }

        private Outcome judgedClaim(Wiring parts, Problem posed) {
            monitor.window().face(prepared);
            try {
                Outcome claim = new Level(parts, posed, prepared.over(evaluator), this, monitor, blame).drive();
                prepared.restore(claim.point(), stated);
                if (monitor.workerFailure().isPresent()) {
                    return failed(monitor.workerFailure().get());
                }
                // A part that gives up its work when asked to stop may make its driver report an error.
                if (claim.status() == Status.STOPPED || (claim.status() == Status.ERROR && monitor.isStopRequested())) {
                    return ended().orElse(new Outcome(claim.status(), stated, claim.message()));
                }
                if (!Vectors.isFinite(stated.x()) && claim.status() != Status.ERROR) {
                    return new Outcome(
                            Status.ERROR,
                            stated,
                            parts.part(DriverFactory.ROLE).culprit() + " ended at a point that is not finite");
                }
                return verdicts.judge(new Outcome(claim.status(), stated, claim.message()));
            } catch (Exception | Error failure) {
                return Thread.currentThread().isInterrupted()
                                && monitor.workerFailure().isEmpty()
                        ? ended().orElseThrow()
                        : failed(monitor.workerFailure().orElse(failure));
            }
        }

        private Optional<Outcome> ended() {
            // The driver may have seen an interrupt before the monitor did.
            monitor.isStopRequested();
            return monitor.ending().map(ending -> new Outcome(ending.status(), stated, ending.message()));
        }

        private Outcome failed(Throwable failure) {
            return new Outcome(Status.ERROR, stated, blame.explain(failure));
        }

        @Override
        public boolean report(Progress progress, boolean restoring) {
            best.offer(progress);
            last.moveTo(progress.point());
            return monitor.report(progress, prepared.statedObjective(progress.objective()), restoring);
        }

        @Override
        public void judgesBy(Filter filter) {
            monitor.window().show(filter);
        }

        @Override
        public void restorationInterruptedAt(double[] x) {
            last.moveTo(x);
        }

        @Override
        public double kktError(Point point) {
            prepared.restore(point, stated);
            return Vectors.isFinite(stated.x()) ? check.measure(stated).worst().size() : Double.POSITIVE_INFINITY;
        }
    }
}
