package dev.tamis.model.callback;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link CallbackProblem}. The code may be costly, so what is asked again at one point is not computed again. */
final class CallbackEvaluator implements Evaluator {
    /** Iterates closer than this, relatively, are converging, and the last digits of the derivatives begin to matter. */
    private static final double SHORT_MOVE = 1e-3;

    /** Enough for a good direction. */
    private static final double ROUGH = 1e-6;

    /** Well below the default {@code tol}. */
    private static final double FINE = 1e-10;

    private final CallbackProblem problem;
    private final Calls calls;
    private final double[] objective = new double[1];
    private final double[] constraints;
    private final double[] gradient;
    private final double[] jacobian;
    private final double[] valuesAt;
    private final double[] derivativesAt;
    private final @Nullable Differences gradientDifferences;
    private final @Nullable Differences jacobianDifferences;
    private final @Nullable SecondDerivatives second;
    private boolean hasValues;
    private boolean hasDerivatives;

    CallbackEvaluator(CallbackProblem problem, Calls calls) {
        this.problem = problem;
        this.calls = calls;
        int n = problem.variables();
        constraints = new double[problem.constraints()];
        gradient = new double[n];
        jacobian = new double[problem.jacobianPattern().size()];
        valuesAt = new double[n];
        derivativesAt = new double[n];
        Bounds bounds = problem.variableBounds();
        gradientDifferences = problem.callbacks().lacksGradient()
                ? new Differences((x, value) -> value[0] = calls.objective(x), Colouring.dense(1, n), bounds)
                : null;
        jacobianDifferences = problem.callbacks().lacksJacobian()
                ? new Differences(calls::constraints, new Colouring(problem.jacobianPattern()), bounds)
                : null;
        second = problem.hasHessian() ? new SecondDerivatives(problem, calls) : null;
    }

    @Override
    public double values(double[] x, double[] values) {
        evaluate(x);
        System.arraycopy(constraints, 0, values, 0, constraints.length);
        return objective[0];
    }

    @Override
    public void derivatives(double[] x, double[] gradientValues, double[] jacobianValues) {
        differentiate(x);
        System.arraycopy(gradient, 0, gradientValues, 0, gradient.length);
        System.arraycopy(jacobian, 0, jacobianValues, 0, jacobian.length);
    }

    @Override
    public boolean derivativeErrors(double[] x, double[] gradientErrors, double[] jacobianErrors) {
        if (problem.callbacks().hasFirstDerivatives()) {
            return false;
        }
        differentiate(x);
        evaluate(x);
        writeErrors(gradientDifferences, x, objective, gradient, gradientErrors);
        writeErrors(jacobianDifferences, x, constraints, jacobian, jacobianErrors);
        return true;
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        if (second != null) {
            double[] entries = second.at(x, objectiveWeight, weights);
            System.arraycopy(entries, 0, values, 0, entries.length);
        }
    }

    @Override
    public void hessianProduct(
            double[] x, double objectiveWeight, double[] weights, double[] vector, double[] product) {
        if (second == null) {
            Arrays.fill(product, Double.NaN);
        } else {
            Products.symmetric(problem.hessianPattern(), second.at(x, objectiveWeight, weights), vector, product);
        }
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        evaluate(x);
        return firstUndefined(objective, k -> "objective: its value")
                .or(() -> firstUndefined(constraints, i -> "constraint " + problem.constraintName(i) + ": its value"))
                .or(() -> undefinedDerivative(x));
    }

    private Optional<String> undefinedDerivative(double[] x) {
        differentiate(x);
        Coordinates entries = Coordinates.of(problem.jacobianPattern());
        return firstUndefined(gradient, j -> "objective: its derivative by " + problem.variableName(j))
                .or(() -> firstUndefined(
                        jacobian,
                        k -> "constraint " + problem.constraintName(entries.rows()[k]) + ": its derivative by "
                                + problem.variableName(entries.columns()[k])));
    }

    private static Optional<String> firstUndefined(double[] values, IntFunction<String> titles) {
        return IntStream.range(0, values.length)
                .filter(k -> !Double.isFinite(values[k]))
                .mapToObj(k -> titles.apply(k) + " is " + values[k])
                .findFirst();
    }

    private void evaluate(double[] x) {
        if (hasValues && Arrays.equals(x, 0, valuesAt.length, valuesAt, 0, valuesAt.length)) {
            return;
        }
        hasValues = false;
        objective[0] = calls.objective(x);
        calls.constraints(x, constraints);
        System.arraycopy(x, 0, valuesAt, 0, valuesAt.length);
        hasValues = true;
    }

    private void differentiate(double[] x) {
        double move = 0;
        for (int j = 0; hasDerivatives && j < derivativesAt.length; j++) {
            move = Math.max(move, Math.abs(x[j] - derivativesAt[j]) / Math.max(1, Math.abs(x[j])));
        }
        if (hasDerivatives && move == 0) {
            return;
        }
        hasDerivatives = false;
        double accuracy = move > SHORT_MOVE ? ROUGH : FINE;
        if (!problem.callbacks().hasFirstDerivatives()) {
            evaluate(x);
        }
        if (gradientDifferences == null) {
            calls.gradient(x, gradient);
        } else {
            gradientDifferences.estimate(x, objective, accuracy, gradient);
        }
        if (jacobianDifferences == null) {
            calls.jacobian(x, jacobian);
        } else {
            jacobianDifferences.estimate(x, constraints, accuracy, jacobian);
        }
        System.arraycopy(x, 0, derivativesAt, 0, derivativesAt.length);
        hasDerivatives = true;
    }

    /** The distance of what was delivered from the best estimate, and the doubt about that estimate. */
    private static void writeErrors(
            @Nullable Differences differences, double[] x, double[] centre, double[] delivered, double[] errors) {
        Arrays.fill(errors, 0);
        if (differences != null) {
            double[] best = new double[delivered.length];
            double[] doubts = differences.estimateWithErrors(x, centre, 0, best);
            Arrays.setAll(errors, k -> Math.abs(delivered[k] - best[k]) + doubts[k]);
        }
    }
}
