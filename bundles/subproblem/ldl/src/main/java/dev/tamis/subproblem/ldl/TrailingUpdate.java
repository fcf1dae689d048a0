package dev.tamis.subproblem.ldl;

import dev.tamis.api.Team;
import dev.tamis.numerics.Crew;
import dev.tamis.spi.linear.DenseKernels;
import org.jspecify.annotations.Nullable;

/** Applies a panel to the rest of its front in strips of rows, with the best kernels at hand. */
final class TrailingUpdate implements Team.Job {
    /** An update with fewer products than this is over before another thread could help. */
    private static final double LEAST_SHARED_PRODUCTS = 1e6;

    /** Strips for each thread. Their costs differ, so several are needed for balance. */
    private static final int STRIPS = 3;

    private static final DenseKernels PLAIN = new PlainKernels();

    private final double[][] scratch;
    private @Nullable DenseKernels offered;
    private DenseKernels kernels = PLAIN;
    private @Nullable Crew crew;

    private double[][] columns = {};
    private double[][] left = {};
    private double[][] right = {};
    private int size;
    private int terms;
    private int stripRows;

    TrailingUpdate(int threads) {
        scratch = new double[threads][0];
    }

    /** Chooses the kernels, and who may help. Neither changes a result. */
    void use(@Nullable DenseKernels faster, @Nullable Crew helpers) {
        offered = faster;
        crew = helpers;
    }

    void apply(double[][] front, int order, double[][] multipliers, double[][] products, int count) {
        kernels = offered != null && offered.isWarm() ? offered : PLAIN;
        columns = front;
        size = order;
        left = multipliers;
        right = products;
        terms = count;
        if (crew != null && crew.size() > 1 && 0.5 * order * order * count >= LEAST_SHARED_PRODUCTS) {
            int units = Math.max(1, order / (STRIPS * crew.size() * DenseKernels.PADDING));
            stripRows = Math.min(DenseKernels.MOST_ROWS, units * DenseKernels.PADDING);
            crew.run(this, (order + stripRows - 1) / stripRows);
        } else {
            stripRows = DenseKernels.MOST_ROWS;
            for (int strip = 0; strip * stripRows < order; strip++) {
                run(strip, 0);
            }
        }
    }

    @Override
    public void run(int strip, int member) {
        if (scratch[member].length == 0 && !(kernels instanceof PlainKernels)) {
            scratch[member] = new double[DenseKernels.SCRATCH];
        }
        int firstRow = strip * stripRows;
        kernels.update(
                columns, size, firstRow, Math.min(size, firstRow + stripRows), left, right, terms, scratch[member]);
    }
}
