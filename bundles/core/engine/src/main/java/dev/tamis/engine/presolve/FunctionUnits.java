package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.EvaluationException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * Sizes the objective and the constraints by their gradients, once the variables have units. A steep function is scaled
 * down by the rule of Wächter and Biegler's section 3.8, and one that hardly changes is scaled up.
 */
final class FunctionUnits {
    private static final double LARGEST_ENTRY = 100;

    /** A steep start must not make a nonlinear function vanish beside the tolerances. */
    private static final double LARGEST_UNIT = 1e8;

    /** One huge coefficient of a linear row, which only shows its variable's unit, must not make the others vanish. */
    private static final double LEAST_COEFFICIENT = 1e-3;

    /** A function that changes by less than this over its variables' sizes is scaled up, until it changes by 1. */
    private static final double SMALL = 1e-2;

    /** Where the variables are well scaled, a constraint must be this small. Its multiplier makes up for anything less. */
    private static final double TINY = 1e-4;

    /** A function may be flat at one point only, so it is looked at again, up to this share of a size away. */
    private static final double SECOND_LOOK = 0.2;

    /** Below this a gradient has all but underflowed, and its inverse could overflow the second derivatives. */
    private static final double LEAST_UNIT = 1e-100;

    private final Stated problem;
    private final Sample sample;
    private final double[] variables;
    private final double[] sizes;
    private final Bounds bounds;
    private final int[] starts;
    private final int[] columns;
    private final int objective;
    private final boolean hasScaledVariables;

    private FunctionUnits(Stated problem, Sample sample, VariableUnits.Estimate estimate) {
        this.problem = problem;
        this.sample = sample;
        variables = estimate.units();
        sizes = new double[variables.length];
        Arrays.setAll(sizes, j -> Math.min(variables[j], estimate.sizes()[j]));
        bounds = problem.variableBounds();
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
        objective = problem.constraints();
        hasScaledVariables = Arrays.stream(variables).anyMatch(unit -> unit != 1);
    }

    /**
     * The units at the sample's point, to which the sample returns.
     *
     * @param fall how far a driver has moved the objective to reach the point; none at the start
     */
    static Units at(Stated problem, Sample sample, VariableUnits.Estimate variables, OptionalDouble fall) {
        return new FunctionUnits(problem, sample, variables).estimate(fall.isEmpty(), fall.orElse(0));
    }

    private Units estimate(boolean isStart, double fall) {
        double value = Math.abs(sample.objective());
        double[] units = new double[objective + 1];
        double[] changes = new double[objective + 1];
        boolean needsSecondLook = false;
        for (int i = 0; i <= objective; i++) {
            units[i] = i < objective ? steepRowUnit(i) : steepObjectiveUnit(isStart ? LARGEST_UNIT : value);
            // An objective that has fallen to a large value is large, however flat it is there.
            changes[i] = Math.max(change(i), i < objective ? 0 : Math.min(value, fall));
            needsSecondLook |= changes[i] < small(i) && !degree(i).isAtMost(Degree.LINEAR);
        }
        // At a minimum the slope has vanished, however steep the objective is around it.
        boolean mayBeSteep = !isStart && value > LARGEST_ENTRY * units[objective];
        if (needsSecondLook || mayBeSteep) {
            double[] first = sample.x().clone();
            try {
                lookAgain(changes);
                units[objective] =
                        mayBeSteep ? Math.max(units[objective], steepObjectiveUnit(value)) : units[objective];
            } catch (EvaluationException refused) {
                // The model need not be defined there. With one look only, no function is known to be small.
                Arrays.fill(changes, 0);
            }
            sample.moveTo(first);
        }
        for (int i = 0; i <= objective; i++) {
            double size = Math.max(changes[i], i < objective ? violation(i) : 0);
            if (changes[i] > 0 && size < small(i)) {
                units[i] = Math.scalb(1.0, Math.getExponent(Math.max(size, LEAST_UNIT)));
            }
        }
        return new Units(units[objective], variables, Arrays.copyOf(units, objective));
    }

    private double small(int function) {
        return function == objective || hasScaledVariables ? SMALL : TINY;
    }

    private double steepRowUnit(int row) {
        double[] jacobian = sample.jacobian();
        double largest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double entry = scaled(jacobian[k], columns[k]);
            largest = Math.max(largest, entry);
            least = entry > 0 && entry < least ? entry : least;
        }
        if (!(largest > LARGEST_ENTRY && Double.isFinite(largest))) {
            return 1;
        }
        double bound = Math.abs(problem.constraintBounds().clamp(row, 0));
        double most = degree(row).isAtMost(Degree.LINEAR) ? least / LEAST_COEFFICIENT : Math.max(LARGEST_UNIT, bound);
        return Math.max(1, Math.min(largest / LARGEST_ENTRY, most));
    }

    /** Near a solution, a slope far above the objective's value is a penalty on a variable that has reached its bound. */
    private double steepObjectiveUnit(double most) {
        double[] gradient = sample.gradient();
        double largest = 0;
        for (int j = 0; j < gradient.length; j++) {
            largest = Math.max(largest, scaled(gradient[j], j));
        }
        if (!(largest > LARGEST_ENTRY && Double.isFinite(largest) && Double.isFinite(most))) {
            return 1;
        }

        return Math.max(1, Math.min(largest / LARGEST_ENTRY, most));
    }

    private double scaled(double derivative, int variable) {
        return bounds.isEquality(variable) ? 0 : Math.abs(derivative) * variables[variable];
    }

    /** How much a function changes, to first order, when each variable moves by its size. */
    private double change(int function) {
        double sum = 0;
        if (function == objective) {
            double[] gradient = sample.gradient();
            for (int j = 0; j < gradient.length; j++) {
                sum += change(gradient[j], j);
            }
        } else {
            double[] jacobian = sample.jacobian();
            for (int k = starts[function]; k < starts[function + 1]; k++) {
                sum += change(jacobian[k], columns[k]);
            }
        }
        return sum;
    }

    private double change(double derivative, int variable) {
        return bounds.isEquality(variable)
                ? 0
                : Math.abs(derivative) * Math.max(sizes[variable], Math.abs(sample.x()[variable]));
    }

    private double violation(int row) {
        return Math.abs(problem.constraintBounds().excess(row, sample.constraints()[row]));
    }

    private Degree degree(int function) {
        return function == objective ? problem.objectiveDegree() : problem.constraintDegree(function);
    }

    private void lookAgain(double[] changes) {
        double[] first = sample.x();
        double[] second = new double[first.length];
        SplittableRandom random = new SplittableRandom(1);
        for (int j = 0; j < first.length; j++) {
            double move = SECOND_LOOK * sizes[j] * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
            second[j] = bounds.clamp(j, first[j] + (bounds.excess(j, first[j] + move) == 0 ? move : -move));
        }
        sample.moveTo(SmoothStart.pushedInside(bounds, second, sizes));
        for (int i = 0; i < changes.length; i++) {
            // An undefined derivative leaves the function as it is.
            changes[i] = changes[i] < small(i) ? Math.max(changes[i], change(i)) : changes[i];
        }
    }
}
