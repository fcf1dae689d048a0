package dev.tamis.model.callback;

import dev.tamis.api.Bounds;
import dev.tamis.api.Sparsity;

/**
 * The slope at x of the polynomial through a function's values there and at a few nearby points, for a group of columns
 * at once. No point leaves the bounds: beside one, all lie on the other side.
 */
final class Stencil {
    /** A function with many values. It may keep neither array. */
    @FunctionalInterface
    interface Function {
        void at(double[] x, double[] values);
    }

    private final Function function;
    private final Colouring colouring;
    private final Bounds bounds;
    private final double[] centred;
    private final double[][] offsets;
    private final double[][] values;
    private final double[] moved;
    private final double[] slopes;
    private final double[] roundings;

    /** {@code centred} holds the points' distances from x, in steps, where the bounds leave room. */
    Stencil(Function function, Colouring colouring, Bounds bounds, double... centred) {
        this.function = function;
        this.colouring = colouring;
        this.bounds = bounds;
        this.centred = centred;
        Sparsity pattern = colouring.pattern();
        offsets = new double[centred.length][pattern.columns()];
        values = new double[centred.length][pattern.rows()];
        moved = new double[pattern.columns()];
        slopes = new double[pattern.rows()];
        roundings = new double[pattern.rows()];
    }

    void moveTo(double[] x) {
        System.arraycopy(x, 0, moved, 0, moved.length);
    }

    /** The step of this relative size, or the longest that fits between the bounds. It is zero for a fixed variable. */
    double step(int column, double relative) {
        double x = moved[column];
        double room = Math.max(bounds.upper()[column] - x, x - bounds.lower()[column]);
        return Math.min(relative * Math.max(1, Math.abs(x)), room / centred.length);
    }

    /** Differences the columns of a group, each with {@code shrinkage} times its {@link #step}. */
    void apply(int[] group, double[] x, double[] centre, double relative, double shrinkage) {
        for (int column : group) {
            placePoints(column, x[column], shrinkage * step(column, relative));
        }
        for (int point = 0; point < centred.length; point++) {
            for (int column : group) {
                moved[column] = within(column, x[column], x[column] + offsets[point][column]);
            }
            function.at(moved, values[point]);
        }
        for (int column : group) {
            moved[column] = x[column];
            combine(column, centre);
        }
    }

    /** The slope of a row along the one column of the last group that it has. */
    double slope(int row) {
        return slopes[row];
    }

    /** What rounding the function's values could do to that slope. */
    double rounding(int row) {
        return roundings[row];
    }

    /** How much the slope changes over a step. */
    double bend(int row, int column, double[] centre) {
        double first = offsets[0][column];
        return first == 0 ? 0 : 2 * Math.abs((values[0][row] - centre[row]) / first - slopes[row]);
    }

    private void placePoints(int column, double x, double step) {
        double above = bounds.upper()[column] - x;
        double below = x - bounds.lower()[column];
        boolean fits = Math.min(above, below) >= step * centred.length / 2;
        for (int point = 0; point < centred.length; point++) {
            double steps = fits ? centred[point] : above >= below ? point + 1 : -(point + 1);
            // The distance that is really moved, after rounding, is the one to divide by.
            offsets[point][column] = within(column, x, x + steps * step) - x;
        }
    }

    private double within(int column, double x, double value) {
        return Math.min(Math.max(value, Math.min(x, bounds.lower()[column])), Math.max(x, bounds.upper()[column]));
    }

    private void combine(int column, double[] centre) {
        int from = colouring.first(column);
        int to = colouring.first(column + 1);
        for (int place = from; place < to; place++) {
            slopes[colouring.row(place)] = 0;
            roundings[colouring.row(place)] = 0;
        }
        for (int point = 0; point < centred.length; point++) {
            if (!Double.isFinite(weight(point, column))) {
                return; // the bounds are too close to tell the points apart
            }
        }
        for (int point = 0; point < centred.length; point++) {
            double weight = weight(point, column);
            for (int place = from; place < to; place++) {
                int row = colouring.row(place);
                slopes[row] += weight * (values[point][row] - centre[row]);
                roundings[row] += Math.abs(weight) * Math.ulp(values[point][row]) / 2;
            }
        }
    }

    /** The slope at x of the Lagrange polynomial of a point. */
    private double weight(int point, int column) {
        double own = offsets[point][column];
        double weight = 1 / own;
        for (int other = 0; other < centred.length; other++) {
            if (other != point) {
                weight *= offsets[other][column] / (offsets[other][column] - own);
            }
        }
        return weight;
    }
}
