package dev.tamis.model.callback;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * Compares the derivatives of any problem with finite differences. It finds wrong entries, and those that a pattern leaves
 * out. The option {@code check_derivatives} runs it before a solve.
 */
public final class DerivativeCheck {
    /** Starts are often 0 or 1, where many wrong formulas are right, so the check is made up to this far away. */
    private static final double DISPLACEMENT = 0.05;

    private static final int OBJECTIVE = -1;

    /**
     * A wrong entry.
     *
     * @param function {@code objective}, or {@code constraint} and its name; or a weighted sum of them
     * @param variables the one variable of a first derivative, or the two of a second
     */
    public record Fault(String function, List<String> variables, double given, double estimated) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%s: the %s by %s is given as %.7g, but differences give %.7g",
                    function,
                    variables.size() == 1 ? "derivative" : "second derivative",
                    String.join(" and ", variables),
                    given,
                    estimated);
        }
    }

    /**
     * What a check found. Second derivatives are checked only when the first are right.
     *
     * @param undefined the number of functions that could not be checked, since they are undefined at the point
     */
    public record Report(double[] point, List<Fault> faults, int undefined) {}

    private final Problem problem;
    private final Evaluator evaluator;
    private final BooleanSupplier stops;
    private final double[] x;
    private final int constraints;
    private final double[] mixture;
    private final List<Fault> faults = new ArrayList<>();

    private DerivativeCheck(Problem problem, double[] point, BooleanSupplier stops) {
        if (point.length != problem.variables()) {
            throw new IllegalArgumentException(
                    "the point has " + point.length + " entries for " + problem.variables() + " variables");
        }
        this.problem = problem;
        this.stops = stops;
        evaluator = problem.newEvaluator();
        x = new double[point.length];
        Arrays.setAll(x, j -> problem.variableBounds().clamp(j, point[j]));
        constraints = problem.constraints();
        mixture = new SplittableRandom(2).doubles(constraints + 1L, 0.4, 0.9).toArray();
    }

    /** Checks at a point near the start, within the bounds. */
    public static Report nearStart(Problem problem) {
        return nearStart(problem, () -> false);
    }

    /** The same, ending early with what it has found once {@code stops} is true. */
    public static Report nearStart(Problem problem, BooleanSupplier stops) {
        Bounds bounds = problem.variableBounds();
        double[] point = problem.start().x().clone();
        SplittableRandom random = new SplittableRandom(3);
        for (int j = 0; j < point.length; j++) {
            double start = bounds.clamp(j, point[j]);
            double above = bounds.upper()[j] - start;
            double below = start - bounds.lower()[j];
            double distance = random.nextDouble(DISPLACEMENT / 2, DISPLACEMENT)
                    * Math.min(start == 0 ? 1 : Math.abs(start), Math.max(above, below));
            point[j] = above >= below ? start + distance : start - distance;
        }
        return new DerivativeCheck(problem, point, stops).run();
    }

    /** Checks at the point within the bounds that is nearest to this one. */
    public static Report at(Problem problem, double... point) {
        return new DerivativeCheck(problem, point, () -> false).run();
    }

    private Report run() {
        Comparison first = firstDerivatives();
        for (Comparison.Entry entry : first.all(stops)) {
            add(title(entry.row() == constraints ? OBJECTIVE : entry.row()), entry, entry.column());
        }
        if (faults.isEmpty() && !problem.hasJacobian()) {
            checkTransposedProduct();
        }
        if (faults.isEmpty() && problem.hasHessian()) {
            checkSecondDerivatives();
        }
        return new Report(x, List.copyOf(faults), first.undefined());
    }

    /** The rows are the constraints and then the objective. */
    private Comparison firstDerivatives() {
        double[] gradient = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        double[] rows = new double[constraints];
        evaluator.derivatives(x, gradient, jacobian);
        Stencil.Function values = (point, all) -> {
            all[constraints] = evaluator.values(point, rows);
            System.arraycopy(rows, 0, all, 0, constraints);
        };
        Stencil.Function product = (vector, all) -> {
            if (problem.hasJacobian()) {
                Products.plain(problem.jacobianPattern(), jacobian, vector, rows);
            } else {
                evaluator.jacobianProduct(x, vector, rows);
            }
            System.arraycopy(rows, 0, all, 0, constraints);
            all[constraints] = Products.dot(vector, gradient);
        };
        return new Comparison(problem.variableBounds(), x, constraints + 1, values, product);
    }

    private void checkTransposedProduct() {
        double[] weights = Arrays.copyOf(mixture, constraints);
        double[] rows = new double[constraints];
        double[] gradient = new double[x.length];
        evaluator.jacobianTransposedProduct(x, weights, gradient);
        Stencil.Function sum = (point, value) -> {
            evaluator.values(point, rows);
            value[0] = Products.dot(weights, rows);
        };
        Stencil.Function product = (vector, value) -> value[0] = Products.dot(vector, gradient);
        for (Comparison.Entry entry : new Comparison(problem.variableBounds(), x, 1, sum, product).all(stops)) {
            add("a weighted sum of the constraints, through the transposed product", entry, entry.column());
        }
    }

    /** One weighted sum finds the wrong columns, and then each function of such a column is tried alone. */
    private void checkSecondDerivatives() {
        Map<Integer, List<Comparison.Entry>> columns = new TreeMap<>();
        for (Comparison.Entry entry : secondDerivatives(mixture[constraints], Arrays.copyOf(mixture, constraints))
                .all(stops)) {
            // Products with the Hessian are optional for a problem that has only products with its Jacobian.
            if (entry.row() >= entry.column() && (problem.hasJacobian() || !Double.isNaN(entry.given()))) {
                columns.computeIfAbsent(entry.column(), column -> new ArrayList<>())
                        .add(entry);
            }
        }
        Sparsity users = Coordinates.of(problem.jacobianPattern())
                .transposed()
                .layOut(x.length, constraints)
                .pattern();
        columns.forEach((column, entries) -> {
            Set<Integer> explained = new HashSet<>();
            checkAlone(OBJECTIVE, column, explained);
            for (int k = users.starts()[column]; k < users.starts()[column + 1]; k++) {
                checkAlone(users.indices()[k], column, explained);
            }
            entries.stream()
                    .filter(entry -> !explained.contains(entry.row()))
                    .forEach(entry -> add("a weighted sum of all functions", entry, entry.row(), column));
        });
    }

    private void checkAlone(int function, int column, Set<Integer> explained) {
        if (stops.getAsBoolean()) {
            return;
        }
        double[] weights = new double[constraints];
        if (function != OBJECTIVE) {
            weights[function] = 1;
        }
        for (Comparison.Entry entry :
                secondDerivatives(function == OBJECTIVE ? 1 : 0, weights).column(column)) {
            if (entry.row() >= column) {
                explained.add(entry.row());
                add(title(function), entry, entry.row(), column);
            }
        }
    }

    private Comparison secondDerivatives(double objectiveWeight, double[] weights) {
        Bounds bounds = problem.variableBounds();
        if (!problem.hasJacobian()) {
            return new Comparison(
                    bounds,
                    x,
                    x.length,
                    (point, gradient) -> evaluator.jacobianTransposedProduct(point, weights, gradient),
                    (vector, product) -> evaluator.hessianProduct(x, 0, weights, vector, product));
        }
        double[] jacobian = new double[problem.jacobianPattern().size()];
        double[] hessian = new double[problem.hessianPattern().size()];
        evaluator.hessian(x, objectiveWeight, weights, hessian);
        Stencil.Function lagrangianGradient = (point, gradient) -> {
            evaluator.derivatives(point, gradient, jacobian);
            Products.weigh(objectiveWeight, gradient, problem.jacobianPattern(), jacobian, weights);
            // No solver asks for the row of a fixed variable, and differences cannot fill it.
            Arrays.setAll(gradient, j -> bounds.isEquality(j) ? Double.NaN : gradient[j]);
        };
        return new Comparison(
                bounds,
                x,
                x.length,
                lagrangianGradient,
                (vector, product) -> Products.symmetric(problem.hessianPattern(), hessian, vector, product));
    }

    private String title(int function) {
        return function == OBJECTIVE ? "objective" : "constraint " + problem.constraintName(function);
    }

    private void add(String function, Comparison.Entry entry, int... variables) {
        List<String> names =
                Arrays.stream(variables).mapToObj(problem::variableName).toList();
        faults.add(new Fault(function, names, entry.given(), entry.estimated()));
    }
}
