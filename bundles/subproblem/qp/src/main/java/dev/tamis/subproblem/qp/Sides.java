package dev.tamis.subproblem.qp;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.qp.Activity;

/**
 * The inequalities of the interior-point method, one for each finite bound: ±(value − bound) = t − e. The gap t has a
 * multiplier z. The excess e is there only if the constraint is elastic, and its multiplier is its price less z. Gaps
 * and excesses are the primal halves of one list of complementary pairs.
 */
final class Sides {
    private final Programme programme;
    private final double[] prices;
    private final int[] constraints;
    private final double[] signs;

    /** The pair of each side's excess, or −1. */
    private final int[] excesses;

    private final double[] primal;
    private final double[] dual;
    private final double[] primalStep;
    private final double[] dualStep;
    private final double[] residuals;

    /** What the step should add to each pair's product. */
    private final double[] wanted;

    private int count;
    private int pairs;

    /** A constraint is elastic if its price is finite. Equalities that are not have no sides. */
    Sides(Programme programme, double[] prices) {
        this.programme = programme;
        this.prices = prices;
        constraints = new int[2 * programme.size];
        signs = new double[2 * programme.size];
        for (int i = 0; i < programme.size; i++) {
            if (!isRigidEquality(i)) {
                addSide(i, 1, programme.lower[i]);
                addSide(i, -1, programme.upper[i]);
            }
        }
        excesses = new int[count];
        pairs = count;
        for (int k = 0; k < count; k++) {
            excesses[k] = isElastic(constraints[k]) ? pairs++ : -1;
        }
        primal = new double[pairs];
        dual = new double[pairs];
        primalStep = new double[pairs];
        dualStep = new double[pairs];
        wanted = new double[pairs];
        residuals = new double[count];
    }

    private void addSide(int constraint, double sign, double bound) {
        if (Double.isFinite(bound)) {
            constraints[count] = constraint;
            signs[count++] = sign;
        }
    }

    boolean isRigidEquality(int constraint) {
        return programme.isEquality(constraint) && !isElastic(constraint);
    }

    boolean isElastic(int constraint) {
        return Double.isFinite(prices[constraint]);
    }

    int pairs() {
        return pairs;
    }

    private double bound(int k) {
        return signs[k] > 0 ? programme.lower[constraints[k]] : programme.upper[constraints[k]];
    }

    private double range(int k) {
        return programme.upper[constraints[k]] - programme.lower[constraints[k]];
    }

    /** Starts with gaps of at least {@code length}, where there is room, and products near {@code product}. */
    void start(double[] values, double length, double product) {
        for (int k = 0; k < count; k++) {
            double gap = signs[k] * (values[constraints[k]] - bound(k));
            int excess = excesses[k];
            if (excess < 0) {
                boolean isBound = constraints[k] < programme.variables;
                primal[k] = Math.max(gap, isBound ? Math.min(length, range(k) / 4) : length);
                dual[k] = product / primal[k];
            } else {
                primal[k] = Math.max(gap, 0) + length;
                primal[excess] = Math.max(-gap, 0) + length;
                double share = prices[constraints[k]] / (primal[k] + primal[excess]);
                dual[k] = share * primal[excess];
                dual[excess] = share * primal[k];
            }
        }
    }

    /** Makes the pairs as large as the last step says they must be (Gertz and Wright, 2003). None may be elastic. */
    void widen() {
        for (int k = 0; k < count; k++) {
            primal[k] = Math.max(primal[k], Math.min(Math.abs(primal[k] + primalStep[k]), range(k)));
            dual[k] = Math.max(dual[k], Math.abs(dual[k] + dualStep[k]));
        }
        double mean = meanProduct(0, 0);
        for (int k = 0; k < count; k++) {
            dual[k] = Math.max(dual[k], mean / primal[k]);
        }
    }

    /** Adds each side's multiplier and weight to its constraint's. Returns the largest residual beyond rounding. */
    double gather(double[] values, double[] duals, double[] weights) {
        double largest = 0;
        for (int k = 0; k < count; k++) {
            int i = constraints[k];
            double excess = excesses[k] < 0 ? 0 : primal[excesses[k]];
            double residual = signs[k] * (values[i] - bound(k)) - primal[k] + excess;
            residuals[k] = Math.abs(residual) <= Tolerances.ROUNDING * (primal[k] + excess) ? 0 : residual;
            largest = Programme.larger(largest, residuals[k]);
            duals[i] += signs[k] * dual[k];
            weights[i] += weight(k);
        }
        return largest;
    }

    private double weight(int k) {
        int excess = excesses[k];
        return excess < 0 ? dual[k] / primal[k] : 1 / (primal[k] / dual[k] + primal[excess] / dual[excess]);
    }

    /** The rate at which a side's value would have to change for its multiplier to stay. */
    private double neutralRate(int k) {
        int excess = excesses[k];
        return wanted[k] / dual[k] - residuals[k] - (excess < 0 ? 0 : wanted[excess] / dual[excess]);
    }

    /**
     * Aims each product at a target, less a share of the last step's second-order term. Adds to {@code pulls} the change
     * of each constraint's multiplier if its value stays.
     */
    void aim(double target, double secondOrder, double[] pulls) {
        for (int k = 0; k < pairs; k++) {
            wanted[k] = target - primal[k] * dual[k] - secondOrder * primalStep[k] * dualStep[k];
        }
        for (int k = 0; k < count; k++) {
            pulls[constraints[k]] += signs[k] * weight(k) * neutralRate(k);
        }
    }

    /** Completes the step from the changes of the constraints' values. */
    void follow(double[] rates) {
        for (int k = 0; k < count; k++) {
            double change = weight(k) * (neutralRate(k) - signs[k] * rates[constraints[k]]);
            setStep(k, change);
            if (excesses[k] >= 0) {
                setStep(excesses[k], -change);
            }
        }
    }

    private void setStep(int pair, double dualChange) {
        dualStep[pair] = dualChange;
        primalStep[pair] = (wanted[pair] - primal[pair] * dualChange) / dual[pair];
    }

    double primalLength(double fraction) {
        return length(primal, primalStep, fraction);
    }

    double dualLength(double fraction) {
        return length(dual, dualStep, fraction);
    }

    private static double length(double[] values, double[] steps, double fraction) {
        double length = 1 / fraction;
        for (int k = 0; k < values.length; k++) {
            if (values[k] + length * steps[k] < 0) {
                length = -values[k] / steps[k];
            }
        }
        return fraction * length;
    }

    /** The mean product of the pairs after steps of these lengths. */
    double meanProduct(double primalLength, double dualLength) {
        double sum = 0;
        for (int k = 0; k < pairs; k++) {
            sum += (primal[k] + primalLength * primalStep[k]) * (dual[k] + dualLength * dualStep[k]);
        }
        return pairs == 0 ? 0 : sum / pairs;
    }

    void move(double primalLength, double dualLength) {
        Vectors.addScaled(primalLength, primalStep, primal);
        Vectors.addScaled(dualLength, dualStep, dual);
    }

    /** Tells which half of each pair is on its way to zero, given the ratio of their natural sizes. */
    void classify(Activity[] states, double lengthPerDual) {
        for (int i = 0; i < states.length; i++) {
            states[i] = programme.isEquality(i) ? Activity.LOWER : Activity.FREE;
        }
        for (int k = 0; k < count; k++) {
            int i = constraints[k];
            int excess = excesses[k];
            if (excess >= 0 && primal[excess] > lengthPerDual * dual[excess]) {
                states[i] = signs[k] > 0 ? Activity.BELOW : Activity.ABOVE;
            } else if (primal[k] < lengthPerDual * dual[k] && primal[k] < range(k) / 2) {
                states[i] = signs[k] > 0 ? Activity.LOWER : Activity.UPPER;
            }
        }
    }
}
