package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the linear constraints that the variables' bounds can stand for. A row on one free variable becomes a bound, a
 * row that holds only with every variable at a bound fixes them, and a row that the bounds imply is dropped. Each change of
 * a bound sends its variable's rows round again.
 */
final class Cascade {
    private final Stated problem;
    private final Tolerances tolerances;
    private final boolean[] dropped;
    private final int[] starts;
    private final int[] columns;
    private final double[] coefficients;
    private final double[] constants;
    private final Bounds bounds;
    private final boolean[] isWaiting;
    private final Queue<Integer> waiting = new ArrayDeque<>();
    private final List<Postsolve.Step> steps = new ArrayList<>();
    private @Nullable Columns rowsOfVariables;
    private int redundant;

    /** Reads the linear rows from the sample, and marks in {@code dropped} those that it takes out. */
    Cascade(Stated problem, Sample sample, Tolerances tolerances, boolean[] dropped) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.dropped = dropped;
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
        coefficients = sample.jacobian();
        bounds = new Bounds(
                problem.variableBounds().lower().clone(),
                problem.variableBounds().upper().clone());
        constants = new double[dropped.length];
        isWaiting = new boolean[dropped.length];
        for (int i = 0; i < dropped.length; i++) {
            constants[i] =
                    !dropped[i] && problem.constraintDegree(i) == Degree.LINEAR ? constant(i, sample) : Double.NaN;
            isWaiting[i] = true;
        }
    }

    private double constant(int row, Sample sample) {
        double constant = sample.constraints()[row];
        double terms = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double term = coefficients[k] * sample.x()[columns[k]];
            constant -= term;
            terms += Math.abs(term);
        }
        return Math.abs(constant) <= Rounding.of(terms) ? 0 : constant;
    }

    /** Makes every reduction, unless it meets a row that cannot hold, which it then describes. */
    Optional<String> run() {
        for (int next = 0; next < dropped.length || !waiting.isEmpty(); ) {
            int row = next < dropped.length ? next++ : waiting.remove();
            isWaiting[row] = false;
            if (!dropped[row] && Double.isFinite(constants[row])) {
                Optional<String> contradiction = reduce(row);
                if (contradiction.isPresent()) {
                    return contradiction;
                }
            }
        }
        return new ImpliedBounds(problem, tolerances, bounds, coefficients, constants).contradiction();
    }

    /** The variables' bounds as the reductions leave them. */
    Bounds bounds() {
        return bounds;
    }

    List<Postsolve.Step> steps() {
        return steps;
    }

    int redundantRows() {
        return redundant;
    }

    private Optional<String> reduce(int row) {
        Activity activity = new Activity(row);
        if (activity.free == 0) {
            return Optional.empty();
        }
        double lower = problem.constraintBounds().lower()[row];
        double upper = problem.constraintBounds().upper()[row];
        double overshoot = activity.least - upper;
        double shortfall = lower - activity.most;
        if (overshoot > activity.allowance(upper, activity.leastTerms)) {
            return Optional.of(contradiction(row, "at least " + activity.least + ", above its bound " + upper));
        }
        if (shortfall > activity.allowance(lower, activity.mostTerms)) {
            return Optional.of(contradiction(row, "at most " + activity.most + ", below its bound " + lower));
        }
        if (overshoot >= -Rounding.of(activity.leastTerms)) {
            force(row, true);
        } else if (shortfall >= -Rounding.of(activity.mostTerms)) {
            force(row, false);
        } else if (activity.least >= lower && activity.most <= upper) {
            dropped[row] = true;
            redundant++;
        } else if (activity.free == 1) {
            bound(row, activity.lastFree, lower - activity.fixedPart, upper - activity.fixedPart);
        }
        return Optional.empty();
    }

    private String contradiction(int row, String value) {
        return "within the bounds of its variables"
                + (steps.isEmpty() ? "" : ", and those that other constraints imply") + ", constraint "
                + problem.constraintName(row) + " is " + value;
    }

    /** Fixes each variable where it makes the row least, or else most. */
    private void force(int row, boolean atUpper) {
        dropped[row] = true;
        List<Integer> entries = new ArrayList<>();
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            int j = columns[k];
            if (coefficients[k] != 0 && !bounds.isEquality(j)) {
                double value = ((coefficients[k] > 0) == atUpper ? bounds.lower() : bounds.upper())[j];
                entries.add(k);
                change(j, value, value);
            }
        }
        steps.add(new Postsolve.Forcing(
                row, atUpper, entries.stream().mapToInt(Integer::intValue).toArray()));
    }

    private void bound(int row, int entry, double least, double most) {
        int j = columns[entry];
        double coefficient = coefficients[entry];
        double lower = bounds.clamp(j, (coefficient > 0 ? least : most) / coefficient + 0.0);
        double upper = bounds.clamp(j, (coefficient > 0 ? most : least) / coefficient + 0.0);
        if (lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY) {
            dropped[row] = true;
            steps.add(new Postsolve.Singleton(
                    row, entry, coefficient, lower > bounds.lower()[j], upper < bounds.upper()[j]));
            change(j, lower, upper);
        }
    }

    private void change(int variable, double lower, double upper) {
        bounds.lower()[variable] = lower;
        bounds.upper()[variable] = upper;
        if (rowsOfVariables == null) {
            rowsOfVariables = Columns.of(problem.jacobianPattern());
        }
        for (int k = rowsOfVariables.starts()[variable]; k < rowsOfVariables.starts()[variable + 1]; k++) {
            int row = rowsOfVariables.rows()[k];
            if (!isWaiting[row]) {
                isWaiting[row] = true;
                waiting.add(row);
            }
        }
    }

    /** The values that a row can take within the bounds, with the total size of the terms at each end. */
    private final class Activity {
        private double least;
        private double most;
        private double leastTerms;
        private double mostTerms;
        private double fixedPart;
        private double largest;
        private int free;
        private int lastFree;

        Activity(int row) {
            fixedPart = constants[row];
            leastTerms = Math.abs(fixedPart);
            mostTerms = leastTerms;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                if (coefficients[k] != 0) {
                    add(k);
                }
            }
            least += fixedPart;
            most += fixedPart;
        }

        private void add(int entry) {
            double coefficient = coefficients[entry];
            int j = columns[entry];
            double low = coefficient * (coefficient > 0 ? bounds.lower() : bounds.upper())[j];
            double high = coefficient * (coefficient > 0 ? bounds.upper() : bounds.lower())[j];
            largest = Math.max(largest, Math.abs(coefficient));
            leastTerms += Math.abs(low);
            mostTerms += Math.abs(high);
            if (bounds.isEquality(j)) {
                fixedPart += low;
            } else {
                least += low;
                most += high;
                free++;
                lastFree = entry;
            }
        }

        /** A row that misses its bound by less than this is taken to touch it. */
        double allowance(double bound, double terms) {
            return tolerances.allowance(bound, terms, largest);
        }
    }
}
