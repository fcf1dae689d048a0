package dev.tamis.numerics.sqp;

import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.numerics.Convergence;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Role;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What every SQP driver keeps and does alike: its iterates, its filter, its quadratic programme and its way to end. */
public final class Sqp {
    /** The roles that it asks for. */
    public static final Set<Role<?>> ROLES =
            Set.of(FilterFactory.ROLE, RestorationFactory.ROLE, HessianFactory.ROLE, QpSolverFactory.ROLE);

    /** What it provides to them. */
    public static final Set<String> CAPABILITIES = Measure.capabilities(Measure.values());

    /** Below this KKT error, changes in f and h may be too small for a filter to judge. */
    private static final double NEAR_SOLUTION = 1e-5;

    /** A step there is taken if it lowers the least KKT error so far by this factor. */
    private static final double NEWTON_PROGRESS = 0.5;

    /** It may not raise the objective by more than this share, beyond the price of the violation that it removes. */
    private static final double OBJECTIVE_NOISE = 1e-8;

    /** The number of acceptable iterates in a row that counts as a stall. */
    private static final int PATIENCE = 15;

    private final Context context;
    private final Problem problem;
    private final Walk walk;
    private final Filter filter;
    private final Subproblem subproblem;
    private final Convergence convergence;
    private final boolean hasObjective;
    private final double[] mostFeasible;
    private double leastViolation = Double.POSITIVE_INFINITY;
    private double tolerated;
    private boolean lacksMultipliers;
    private double leastError = Double.POSITIVE_INFINITY;

    public Sqp(Context context) {
        this.context = context;
        problem = context.run().problem();
        walk = new Walk(context);
        filter = context.create(FilterFactory.ROLE);
        hasObjective = problem.objectiveDegree() != Degree.CONSTANT;
        subproblem = hasObjective ? Subproblem.quadratic(context) : Subproblem.linear(context);
        convergence = new Convergence(context, PATIENCE);
        mostFeasible = new double[problem.variables()];
        tolerated = context.settings().get(SolveOptions.TOLERANCE);
    }

    public Walk walk() {
        return walk;
    }

    public Iterate current() {
        return walk.current();
    }

    public Iterate trial() {
        return walk.trial();
    }

    public Filter filter() {
        return filter;
    }

    public Subproblem subproblem() {
        return subproblem;
    }

    /** Whether the current point is so nearly feasible that a restoration phase has nothing to gain. */
    public boolean isFeasible() {
        return current().violation() <= tolerated;
    }

    /** Places and logs the first iterate. Like every method here that may end the solve, it returns the outcome if so. */
    public Optional<Outcome> begin(double parameter) {
        Optional<Outcome> failure = new LinearStart(context, subproblem, current()).place();
        if (failure.isPresent()) {
            return failure;
        }
        setDuals(current(), problem.start().constraintDuals());
        boolean isWarm = context.settings().get(SolveOptions.WARM_START);
        if (isWarm) {
            Point held = HeldBounds.of(problem, current().constraints());
            setDuals(current(), held.constraintDuals());
            subproblem.startFrom(held);
        }
        lacksMultipliers = !isWarm && hasObjective && problem.constraints() > 0;
        filter.start(current());
        noteViolation();
        // A cold start may be a saddle point, which only its subproblem can tell.
        if (isWarm || !hasObjective) {
            return record(parameter, null);
        }
        return walk.report(parameter, null) ? Optional.empty() : interrupted();
    }

    /** Logs the current iterate, and tests it. */
    public Optional<Outcome> record(double parameter, Progress.@Nullable Step step) {
        boolean mayGoOn = walk.report(parameter, step);
        leastError = Math.min(leastError, current().residual().error());
        noteViolation();
        Optional<Outcome> outcome = convergence.check(
                current().residual().error(), current().objective(), current().point());
        return outcome.isPresent() || mayGoOn ? outcome : interrupted();
    }

    /** Tests the current point with the multipliers of its own subproblem, which saves the last evaluation. */
    public Optional<Outcome> testWith(Step step, double radius) {
        if (step.reaches(radius)
                || Math.abs(step.value())
                        > NEAR_SOLUTION * Math.max(1, Math.abs(current().objective()))) {
            return Optional.empty();
        }
        double[] kept = current().duals().clone();
        setDuals(current(), step.duals());
        Optional<Outcome> outcome =
                convergence.test(current().residual().error(), current().point());
        if (outcome.isEmpty()) {
            current().setDuals(kept);
        }
        return outcome;
    }

    /** Evaluates the Hessian at the current iterate and loads it. With no objective, steps are those of least norm. */
    public void linearise() {
        subproblem.updateHessian(current(), 1, current().duals());
        subproblem.loadHessian(current().jacobian(), 0);
    }

    /** Solves the loaded subproblem. A linearisation that is inconsistent by next to nothing is relaxed by as much. */
    public Step solve(double radius) {
        Step step = solve(current().constraints(), radius);
        if (lacksMultipliers && step.isOptimal() && step.norm() <= NEAR_SOLUTION) {
            // The start is stationary, and only with its multipliers can the Hessian show whether it is a minimum.
            setDuals(current(), step.duals());
            linearise();
            step = solve(current().constraints(), radius);
        }
        lacksMultipliers = false;
        if (!step.isInconsistent() || step.value() > tolerated) {
            return step;
        }
        double[] reached = subproblem.predict(current(), step.d());
        double[] relaxed = current().constraints().clone();
        for (int row = 0; row < relaxed.length; row++) {
            relaxed[row] -= problem.constraintBounds().excess(row, reached[row]);
        }
        return solve(relaxed, radius);
    }

    /** Solves the loaded subproblem again, with the constraints as they turned out to be at the trial point. */
    public Step correct(double radius) {
        context.count("second_order_corrections");
        return solve(subproblem.correctedConstraints(current(), trial()), radius);
    }

    /** Whether the linearisation at a point has a solution within the radius. It unloads the Hessian. */
    public boolean isConsistent(Iterate at, double radius) {
        Step step = subproblem.leastNormStep(at, radius);
        return step.isOptimal() || (step.isInconsistent() && step.value() <= tolerated);
    }

    /** Makes the trial point with these multipliers, and tells whether the functions are defined there. */
    public boolean tryStep(double[] d, double length, double[] duals) {
        setDuals(trial(), duals);
        return walk.tryStep(d, length);
    }

    /** Shows the trial point to the filter, and moves there if it is accepted and has derivatives. */
    public Verdict moveIfAccepted(Measures reference, Prediction prediction) {
        Verdict verdict = filter.judge(reference, trial(), prediction);
        if (!verdict.isAccepted()) {
            return verdict;
        }
        if (!trial().differentiate()) {
            return Verdict.NO_PROGRESS;
        }
        filter.accept(reference, trial(), prediction, verdict);
        walk.acceptTrial();
        return verdict;
    }

    /** Moves to a rejected trial point if it is so near a solution that only the KKT error can show the progress. */
    public boolean moveIfConverging() {
        double allowance = OBJECTIVE_NOISE * Math.max(1, Math.abs(current().objective()))
                + 2 * Vectors.normMax(trial().duals()) * Vectors.norm1(current().excess());
        boolean converges = trial().objective() <= current().objective() + allowance
                && trial().violation() <= Math.max(current().violation(), NEAR_SOLUTION)
                && trial().differentiate()
                && trial().residual().error() <= Math.min(NEAR_SOLUTION, NEWTON_PROGRESS * leastError);
        if (converges) {
            context.count("residual_steps");
            filter.unblock(trial());
            walk.acceptTrial();
        }
        return converges;
    }

    public Optional<Outcome> interrupted() {
        return Optional.of(Outcome.interrupted(current().point()));
    }

    /** Gives an iterate multipliers. With no objective they stay zero. */
    public void setDuals(Iterate point, double[] duals) {
        if (hasObjective) {
            point.setDuals(duals);
        }
    }

    Convergence convergence() {
        return convergence;
    }

    /** From now on, relaxes linearisations that are inconsistent by up to this much. */
    void tolerate(double violation) {
        tolerated = Math.max(tolerated, violation);
    }

    /** Goes back to the last of the most feasible iterates, if its violation is below this. */
    boolean retreatBelow(double violation) {
        return leastViolation < violation && walk.moveTo(mostFeasible);
    }

    private void noteViolation() {
        if (current().violation() <= leastViolation) {
            leastViolation = current().violation();
            Vectors.copy(current().x(), mostFeasible);
        }
    }

    private Step solve(double[] constraints, double radius) {
        return subproblem.solve(current().x(), current().gradient(), constraints, problem.constraintBounds(), radius);
    }
}
