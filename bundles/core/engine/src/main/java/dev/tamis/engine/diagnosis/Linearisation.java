package dev.tamis.engine.diagnosis;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Diagnosis;
import dev.tamis.api.Diagnosis.Side;
import dev.tamis.api.Diagnosis.Subject;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** The bounds of a problem as half-spaces at one point, scaled so that the model's units do not matter. */
final class Linearisation {
    /** Modelling systems write this or more for "no bound". */
    private static final double INFINITE_BOUND = 1e19;

    /** A violation below this share of its bound is what a driver leaves on a bound that holds. */
    private static final double HOLDS = 1e-7;

    /** Gradients are sampled again this far away, relative to the variables, to see which are near a zero. */
    private static final double PROBE = 1e-2;

    /** An entry that changes by less than this share over the probe is no accident of where the driver stopped. */
    private static final double STEADY = 0.1;

    private final Problem problem;
    private final double[] x;
    private final double[] values;
    private final Sparsity pattern;
    private final double[] jacobian;
    private final double[] changes;
    private final double[] scales;

    Linearisation(Problem problem, double[] x, double[] values) {
        this.problem = problem;
        this.x = x;
        this.values = values;
        pattern = problem.jacobianPattern();
        jacobian = new double[pattern.size()];
        changes = new double[pattern.size()];
        scales = Arrays.stream(x).map(value -> Math.max(1, Math.abs(value))).toArray();
        if (problem.hasJacobian()) {
            differentiate();
            stretchFaintColumns();
        }
    }

    /** Whether a bound is huge on its open side. */
    static boolean isAbsent(double bound, Side side) {
        return (side == Side.LOWER ? -bound : bound) >= INFINITE_BOUND;
    }

    int variables() {
        return x.length;
    }

    /** One for each finite bound, but for those of constraints whose value or gradient is undefined. */
    List<HalfSpace> halfSpaces() {
        List<HalfSpace> all = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int from = pattern.starts()[i];
            int[] columns = Arrays.copyOfRange(pattern.indices(), from, pattern.starts()[i + 1]);
            double[] gradient = new double[columns.length];
            double[] change = new double[columns.length];
            Arrays.setAll(gradient, k -> jacobian[from + k] * scales[columns[k]]);
            Arrays.setAll(change, k -> changes[from + k] * scales[columns[k]]);
            // A gradient that is small beside its own change must stay small: the constraint is at its extreme value.
            double unit = Math.max(Vectors.norm2(gradient), Vectors.norm2(change));
            if (Double.isFinite(unit + values[i])) {
                boolean isLinear = problem.constraintDegree(i).isAtMost(Degree.LINEAR);
                addSides(Subject.CONSTRAINT, i, columns, gradient, unit == 0 ? 1 : unit, isLinear, all);
            }
        }
        for (int j = 0; j < x.length; j++) {
            addSides(Subject.VARIABLE, j, new int[] {j}, new double[] {scales[j]}, scales[j], true, all);
        }
        return all;
    }

    /** A half-space in the user's terms, given how far it would have to move in its scaled ones. */
    Diagnosis.Conflict describe(int group, HalfSpace half, double shift) {
        return new Diagnosis.Conflict(
                group,
                half.subject,
                half.index,
                half.subject == Subject.VARIABLE
                        ? problem.variableName(half.index)
                        : problem.constraintName(half.index),
                half.side,
                bound(half.subject, half.index, half.side),
                value(half.subject, half.index),
                shift * half.unit());
    }

    private void addSides(
            Subject subject,
            int index,
            int[] columns,
            double[] gradient,
            double unit,
            boolean isLinear,
            List<HalfSpace> all) {
        for (Side side : Side.values()) {
            double bound = bound(subject, index, side);
            if (!isAbsent(bound, side)) {
                double sign = side == Side.LOWER ? 1 : -1;
                double violation = sign * (bound - value(subject, index));
                double depth = violation > HOLDS * Math.max(1, Math.abs(bound)) ? violation : Math.min(violation, 0);
                double[] normal = gradient.clone();
                Vectors.scale(sign / unit, normal);
                all.add(new HalfSpace(subject, index, side, columns, normal, depth / unit, unit, isLinear));
            }
        }
    }

    private double bound(Subject subject, int index, Side side) {
        Bounds bounds = subject == Subject.VARIABLE ? problem.variableBounds() : problem.constraintBounds();
        return (side == Side.LOWER ? bounds.lower() : bounds.upper())[index];
    }

    private double value(Subject subject, int index) {
        return (subject == Subject.VARIABLE ? x : values)[index];
    }

    private void differentiate() {
        Evaluator evaluator = problem.newEvaluator();
        double[] gradient = new double[x.length];
        evaluator.derivatives(x, gradient, jacobian);
        Bounds bounds = problem.variableBounds();
        SplittableRandom random = new SplittableRandom(1);
        double[] probe = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double step =
                    PROBE * random.nextDouble(0.5, 1) * Math.min(scales[j], bounds.upper()[j] - bounds.lower()[j]);
            probe[j] = bounds.clamp(j, x[j] + step <= bounds.upper()[j] ? x[j] + step : x[j] - step);
        }
        evaluator.derivatives(probe, gradient, changes);
        Arrays.setAll(changes, k -> Double.isFinite(changes[k]) ? changes[k] - jacobian[k] : 0);
    }

    /** A variable whose coefficients are all tiny can still undo a conflict by moving far, so its unit is enlarged. */
    private void stretchFaintColumns() {
        double[] largest = new double[x.length];
        BitSet steady = new BitSet();
        int[] columns = pattern.indices();
        for (int i = 0; i < values.length; i++) {
            double size = 0;
            for (int k = pattern.starts()[i]; k < pattern.starts()[i + 1]; k++) {
                size = Math.max(size, Math.abs(jacobian[k]) * scales[columns[k]]);
            }
            boolean isLinear = problem.constraintDegree(i).isAtMost(Degree.LINEAR);
            // A linear constraint on one variable is a bound, which says nothing of the variable's weight.
            boolean isBound = isLinear && pattern.starts()[i + 1] - pattern.starts()[i] == 1;
            for (int k = pattern.starts()[i];
                    k < pattern.starts()[i + 1] && !isBound && size > 0 && Double.isFinite(size);
                    k++) {
                largest[columns[k]] = Math.max(largest[columns[k]], Math.abs(jacobian[k]) * scales[columns[k]] / size);
                if (Math.abs(changes[k]) < STEADY * Math.abs(jacobian[k])) {
                    steady.set(columns[k]);
                }
            }
        }
        steady.stream().forEach(j -> scales[j] /= largest[j]);
    }
}
