package dev.tamis.model.callback;

import dev.tamis.api.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Compares the claimed derivatives of one function of many values with its differences, entry by entry. */
final class Comparison {
    /** So many columns are first tried along one direction, and singly only if that disagrees. */
    private static final int BLOCK = 32;

    private static final double RELATIVE_TOLERANCE = 1e-4;
    private static final double ABSOLUTE_TOLERANCE = 1e-6;

    /** An entry is wrong only if it is off by this many times the likely error of its difference. */
    private static final double MARGIN = 10;

    private static final double ACCURACY = 1e-9;

    /** An entry that disagrees. */
    record Entry(int row, int column, double given, double estimated) {}

    private final Bounds bounds;
    private final double[] x;
    private final Stencil.Function claimedProduct;
    private final double[] direction;
    private final double[] centre;
    private final double[] claimed;
    private final double[] estimated;
    private final Bounds reach = new Bounds(new double[1], new double[1]);
    private final Differences differences;
    private final SplittableRandom random = new SplittableRandom(1);

    /** {@code claimedProduct} multiplies the claimed Jacobian at {@code x} by its argument. */
    Comparison(Bounds bounds, double[] x, int rows, Stencil.Function function, Stencil.Function claimedProduct) {
        this.bounds = bounds;
        this.x = x;
        this.claimedProduct = claimedProduct;
        double[] along = new double[x.length];
        double[] moved = new double[x.length];
        direction = along;
        centre = new double[rows];
        claimed = new double[rows];
        estimated = new double[rows];
        function.at(x, centre);
        Stencil.Function onLine = (distance, values) -> {
            Arrays.setAll(moved, j -> bounds.clamp(j, x[j] + distance[0] * along[j]));
            function.at(moved, values);
        };
        differences = new Differences(onLine, Colouring.dense(rows, 1), reach);
    }

    /** The wrong entries of every column, as far as it comes before it is told to stop. */
    List<Entry> all(BooleanSupplier stops) {
        List<Entry> wrong = new ArrayList<>();
        for (int from = 0; from < x.length && !stops.getAsBoolean(); from += BLOCK) {
            int to = Math.min(from + BLOCK, x.length);
            if (to - from < BLOCK || !agrees(from, to)) {
                for (int column = from; column < to && !stops.getAsBoolean(); column++) {
                    wrong.addAll(column(column));
                }
            }
        }
        return wrong;
    }

    List<Entry> column(int column) {
        List<Entry> wrong = new ArrayList<>();
        double[] errors = differentiateAlong(column, column + 1);
        double length = direction[column];
        for (int row = 0; row < centre.length && length != 0; row++) {
            double given = claimed[row] / length + 0.0;
            double estimate = estimated[row] / length + 0.0;
            double allowed = RELATIVE_TOLERANCE * Math.abs(estimate)
                    + ABSOLUTE_TOLERANCE
                    + MARGIN * errors[row] / Math.abs(length);
            if (Double.isFinite(estimate) && !(Math.abs(given - estimate) <= allowed)) {
                wrong.add(new Entry(row, column, given, estimate));
            }
        }
        return wrong;
    }

    /** The number of values that are undefined at the point, so that nothing can be said of their derivatives. */
    int undefined() {
        return (int)
                Arrays.stream(centre).filter(value -> !Double.isFinite(value)).count();
    }

    private boolean agrees(int from, int to) {
        double[] errors = differentiateAlong(from, to);
        return IntStream.range(0, centre.length)
                .allMatch(row -> !Double.isFinite(centre[row])
                        || Math.abs(claimed[row] - estimated[row])
                                <= ABSOLUTE_TOLERANCE + Math.min(errors[row], RELATIVE_TOLERANCE));
    }

    /** Random lengths keep the faults of two columns from cancelling. A fixed variable has the length zero. */
    private double[] differentiateAlong(int from, int to) {
        Arrays.fill(direction, 0);
        reach.lower()[0] = Double.NEGATIVE_INFINITY;
        reach.upper()[0] = Double.POSITIVE_INFINITY;
        for (int j = from; j < to; j++) {
            double above = bounds.upper()[j] - x[j];
            double below = x[j] - bounds.lower()[j];
            if (above > 0 || below > 0) {
                double length = random.nextDouble(0.5, 1) * Math.max(1, Math.abs(x[j]));
                direction[j] = above >= below ? length : -length;
                reach.lower()[0] = Math.max(reach.lower()[0], -Math.min(above, below) / length);
                reach.upper()[0] = Math.min(reach.upper()[0], Math.max(above, below) / length);
            }
        }
        claimedProduct.at(direction, claimed);
        return differences.estimateWithErrors(new double[1], centre, ACCURACY, estimated);
    }
}
