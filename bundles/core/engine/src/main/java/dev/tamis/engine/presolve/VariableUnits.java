package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the size of each variable from two witnesses: its value, and its {@linkplain Lengths length}. Either can
 * mislead, as a start of 1e-9 or an origin at 1e9 does, so where they differ the one nearer to 1 wins. The sizes become
 * units only if the derivatives bear them out.
 */
final class VariableUnits {
    /** A model whose variables all lie within this factor of 1 is well scaled, and is left alone. */
    private static final double WELL_SCALED = 1e3;

    /** But for this share of them. Among many starts, a few are near zero by chance. */
    private static final double OUTLIERS = 0.01;

    /** In any other model, a variable within this factor of 1 keeps its unit. */
    private static final double NEAR_ONE = 10;

    /** A length within this factor of the value bears the value out. */
    private static final double AGREEMENT = 100;

    /** Sizes guessed from slopes must narrow the spread of the derivatives by this many binary digits. */
    private static final double CLEAR_NARROWING = 2;

    /** Firmer ones may widen it by this many. */
    private static final double SLIGHT_WIDENING = 1;

    private final Stated problem;
    private final Sample sample;
    private final boolean[] dropped;
    private final @Nullable Units used;
    private final Bounds bounds;

    private VariableUnits(Stated problem, Sample sample, boolean[] dropped, @Nullable Units used) {
        this.problem = problem;
        this.sample = sample;
        this.dropped = dropped;
        this.used = used;
        bounds = problem.variableBounds();
    }

    /**
     * What is known of the variables.
     *
     * @param units each a power of two, so that scaling loses no digit
     * @param sizes the estimates from which they come, which may be far from 1 in a model that is left alone
     */
    record Estimate(double[] units, double[] sizes) {}

    /** The estimate at the sample's point, which a driver reached in the units {@code used}, or which is the start. */
    static Estimate at(Stated problem, Sample sample, boolean[] dropped, @Nullable Units used) {
        return new VariableUnits(problem, sample, dropped, used).estimate();
    }

    private Estimate estimate() {
        double[] ones = Vectors.filled(problem.variables(), 1);
        if (valuesAreWellScaled()) {
            return new Estimate(ones, Arrays.stream(sample.x()).map(Math::abs).toArray());
        }
        Lengths lengths = new Lengths(problem, sample, dropped, used);
        Estimate bold = estimate(lengths, true);
        Estimate careful = estimate(lengths, false);
        if (Arrays.equals(bold.units(), ones) && Arrays.equals(careful.units(), ones)) {
            return careful;
        }
        double[] present = used == null ? ones : used.variables();
        double presentSpread = spread(present);
        double carefulSpread = spread(careful.units());
        if (spread(bold.units()) < Math.min(presentSpread, carefulSpread) - CLEAR_NARROWING) {
            return bold;
        }
        return carefulSpread <= presentSpread + SLIGHT_WIDENING ? careful : new Estimate(present, careful.sizes());
    }

    /** No length can overrule such values, so there is no need to measure any. */
    private boolean valuesAreWellScaled() {
        for (int j = 0; j < bounds.size(); j++) {
            if (!bounds.isEquality(j) && !isWithin(Math.abs(sample.x()[j]), WELL_SCALED)) {
                return false;
            }
        }
        return true;
    }

    /** A variable with no value may or may not take its size from slopes. */
    private Estimate estimate(Lengths lengths, boolean trustsSlopes) {
        double[] sizes = new double[bounds.size()];
        Arrays.setAll(sizes, j -> bounds.isEquality(j) ? 1 : size(j, lengths.all[j], lengths.firm[j], trustsSlopes));
        boolean isWellScaled = Arrays.stream(sizes)
                        .filter(size -> !isWithin(size, WELL_SCALED))
                        .count()
                <= OUTLIERS * sizes.length;
        double[] units = new double[sizes.length];
        Arrays.setAll(
                units,
                j -> isWellScaled || isWithin(sizes[j], NEAR_ONE) ? 1 : Math.scalb(1.0, Math.getExponent(sizes[j])));
        return new Estimate(units, sizes);
    }

    private double size(int variable, double length, double firmLength, boolean trustsSlopes) {
        double value = Math.abs(sample.x()[variable]);
        if (used != null && value < Lengths.VANISHED * used.variables()[variable]) {
            // The driver has brought it to zero, unless the functions feel so small a move.
            double unit = used.variables()[variable];
            return length < Lengths.VANISHED * unit ? Math.max(value, length) : unit;
        }
        if (Double.isInfinite(length)) {
            return Math.max(1, value);
        }
        if (value == 0) {
            return trustsSlopes ? length : nearestToOne(length, firmLength);
        }
        return nearestToOne(value, Math.max(length / AGREEMENT, Math.min(value, length * AGREEMENT)));
    }

    /** The mean distance, in binary digits, of a scaled derivative from the largest of its function. */
    private double spread(double[] units) {
        int[] starts = problem.jacobianPattern().starts();
        int[] columns = problem.jacobianPattern().indices();
        double[] jacobian = sample.jacobian();
        Spread spread = new Spread();
        for (int i = 0; i < dropped.length; i++) {
            for (int k = starts[i]; k < starts[i + 1] && !dropped[i]; k++) {
                spread.add(jacobian[k], columns[k], units);
            }
            spread.endFunction();
        }
        // At a solution, the objective's slopes are zeros or prices.
        for (int j = 0; j < units.length && used == null; j++) {
            spread.add(sample.gradient()[j], j, units);
        }
        spread.endFunction();
        return spread.mean();
    }

    private static double nearestToOne(double one, double other) {
        return Math.max(Math.min(one, other), Math.min(1, Math.max(one, other)));
    }

    private static boolean isWithin(double size, double factor) {
        return size >= 1 / factor && size <= factor;
    }

    private final class Spread {
        private long distances;
        private long pairs;
        private long sum;
        private int count;
        private int largest = Integer.MIN_VALUE;

        void add(double derivative, int variable, double[] units) {
            if (derivative != 0 && Double.isFinite(derivative) && !bounds.isEquality(variable)) {
                int exponent = Math.getExponent(derivative * units[variable]);
                sum += exponent;
                largest = Math.max(largest, exponent);
                count++;
            }
        }

        void endFunction() {
            if (count > 1) {
                distances += (long) count * largest - sum;
                pairs += count - 1;
            }
            sum = 0;
            count = 0;
            largest = Integer.MIN_VALUE;
        }

        double mean() {
            return pairs == 0 ? 0 : (double) distances / pairs;
        }
    }
}
