package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Scaling;
import dev.tamis.api.Sparsity;
import dev.tamis.spi.driver.DriverFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The user's problem, as it is posed to one driver, with huge bounds read as infinite. */
public final class Stated extends View {
    /** Modelling systems write 1e20 or more for "no bound". Ipopt draws the line here too. */
    private static final double INFINITE_BOUND = 1e19;

    private final Bounds variableBounds;
    private final Bounds constraintBounds;
    private final Point start;
    private final Sparsity jacobianPattern;
    private final boolean ignoresObjective;
    private final boolean acceptsProducts;

    public Stated(Problem problem, DriverFactory driver) {
        super(problem);
        ignoresObjective = ignoresObjective(driver, problem);
        acceptsProducts = ignoresObjective && driver.acceptsProducts();
        variableBounds = widened(problem.variableBounds());
        constraintBounds = widened(problem.constraintBounds());
        start = problem.start();
        jacobianPattern = problem.jacobianPattern();
    }

    /** Whether a driver gets a problem as one of least squares. With products alone, that is the only way to get it. */
    public static boolean ignoresObjective(DriverFactory driver, Problem problem) {
        return driver.ignoresObjective()
                || (!problem.hasJacobian() && driver.acceptsProducts() && problem.objectiveDegree() == Degree.CONSTANT);
    }

    /** Why the problem's data make no sense, if they do not. */
    public Optional<String> defect() {
        if (!hasJacobian() && !acceptsProducts) {
            return Optional.of("the model gives only products with its Jacobian, and this profile's driver needs the"
                    + " matrix; the profile filtrane does not");
        }
        int n = variables();
        int m = constraints();
        if (start.x().length != n || start.boundDuals().length != n || start.constraintDuals().length != m) {
            return Optional.of("the start does not fit a model of " + n + " variables and " + m + " constraints");
        }
        if (jacobianPattern.rows() != m || jacobianPattern.columns() != n) {
            return Optional.of("the Jacobian's pattern is not " + m + " by " + n);
        }
        for (int j = 0; j < n; j++) {
            if (hasNaN(variableBounds, j)) {
                return Optional.of("variable " + variableName(j) + " has a bound that is not a number");
            }
            if (!Double.isFinite(start.x()[j])) {
                return Optional.of("variable " + variableName(j) + " starts at " + start.x()[j]);
            }
        }
        for (int i = 0; i < m; i++) {
            if (hasNaN(constraintBounds, i)) {
                return Optional.of("constraint " + constraintName(i) + " has a bound that is not a number");
            }
        }
        return groupDefect().or(() -> ownScaling().flatMap(this::scalingDefect));
    }

    /** Whether the driver only minimises the sum of the squared violations. */
    public boolean ignoresObjective() {
        return ignoresObjective;
    }

    private Optional<String> groupDefect() {
        List<int[]> groups = constraintGroups();
        for (int group = 0; group < groups.size(); group++) {
            for (int row : groups.get(group)) {
                if (row < 0 || row >= constraints()) {
                    return Optional.of("the constraint group at index " + group + " holds the index " + row
                            + ", but the model has " + constraints() + " constraints");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> scalingDefect(Scaling scaling) {
        if (scaling.variables().length != variables() || scaling.constraints().length != constraints()) {
            return Optional.of("the scaling does not have one factor for each variable and constraint");
        }
        return firstUnusable(new double[] {scaling.objective()}, index -> objectiveName())
                .or(() -> firstUnusable(scaling.variables(), index -> "variable " + variableName(index)))
                .or(() -> firstUnusable(scaling.constraints(), index -> "constraint " + constraintName(index)));
    }

    private static Optional<String> firstUnusable(double[] factors, IntFunction<String> names) {
        for (int i = 0; i < factors.length; i++) {
            if (!(factors[i] > 0 && Double.isFinite(factors[i]))) {
                return Optional.of(
                        names.apply(i) + " has the scaling factor " + factors[i] + ", which is not a positive number");
            }
        }
        return Optional.empty();
    }

    /** Names the first variable whose bounds leave it no value. */
    public Optional<String> crossedVariable() {
        int j = firstCrossed(variableBounds);
        return j < 0 ? Optional.empty() : Optional.of("variable " + variableName(j) + crossing(variableBounds, j));
    }

    /** Names the first constraint whose bounds leave it no value. */
    public Optional<String> crossedConstraint() {
        int i = firstCrossed(constraintBounds);
        return i < 0
                ? Optional.empty()
                : Optional.of("constraint " + constraintName(i) + crossing(constraintBounds, i));
    }

    /** A copy of the start's variables, each moved to the nearest value within its bounds. */
    public double[] startWithinBounds() {
        double[] x = new double[variables()];
        for (int j = 0; j < x.length; j++) {
            x[j] = variableBounds.clamp(j, start.x()[j]);
        }
        return x;
    }

    Optional<Scaling> ownScaling() {
        return inner.scaling();
    }

    @Override
    Evaluator over(Evaluator evaluator) {
        return evaluator;
    }

    @Override
    public Bounds variableBounds() {
        return variableBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public Degree objectiveDegree() {
        return ignoresObjective ? Degree.CONSTANT : inner.objectiveDegree();
    }

    @Override
    public Point start() {
        return start;
    }

    @Override
    public Sparsity jacobianPattern() {
        return jacobianPattern;
    }

    private static boolean hasNaN(Bounds bounds, int index) {
        return Double.isNaN(bounds.lower()[index]) || Double.isNaN(bounds.upper()[index]);
    }

    private static int firstCrossed(Bounds bounds) {
        double[] lower = bounds.lower();
        double[] upper = bounds.upper();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > upper[i] || lower[i] == Double.POSITIVE_INFINITY || upper[i] == Double.NEGATIVE_INFINITY) {
                return i;
            }
        }
        return -1;
    }

    private static String crossing(Bounds bounds, int index) {
        return " has the lower bound " + bounds.lower()[index] + " and the upper bound " + bounds.upper()[index]
                + ", which no value satisfies";
    }

    private static Bounds widened(Bounds bounds) {
        return new Bounds(widened(bounds.lower()), widened(bounds.upper()));
    }

    private static double[] widened(double[] limits) {
        double[] copy = null;
        for (int i = 0; i < limits.length; i++) {
            if (Math.abs(limits[i]) >= INFINITE_BOUND && Double.isFinite(limits[i])) {
                copy = copy == null ? limits.clone() : copy;
                copy[i] = Math.copySign(Double.POSITIVE_INFINITY, limits[i]);
            }
        }
        return copy == null ? limits : copy;
    }
}
