package dev.tamis.engine.review;

import dev.tamis.api.Sparsity;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import java.util.stream.IntStream;

/** The lower triangle of the Lagrangian's Hessian at a site: exact, or else from differences, or else empty. */
record Curvature(Sparsity pattern, double[] values, boolean isKnown) {
    /** Differences cost a gradient a variable. Up to here, that is less than a quasi-Newton method has spent. */
    private static final int MOST_DIFFERENCED = 20;

    /** Only the sign and rough size of the curvature matter, so the step is well above the gradient's noise. */
    private static final double STEP = 1e-5;

    static boolean canBeFound(Sample sample) {
        return sample.formsHessian() || (sample.x().length <= MOST_DIFFERENCED && sample.hasExactDerivatives());
    }

    /** For the Lagrangian f − dualsᵀc. The site stays where it is. */
    static Curvature at(Site site, double[] duals) {
        if (site.sample.formsHessian()) {
            double[] weights = duals.clone();
            Vectors.scale(-1, weights);
            double[] values = new double[site.problem.hessianPattern().size()];
            site.evaluator.hessian(site.sample.x(), 1, weights, values);
            return new Curvature(site.problem.hessianPattern(), values, true);
        }
        return canBeFound(site.sample)
                ? byDifferences(site, duals)
                : new Curvature(BorderedSystem.noHessian(site.problem.variables()), new double[0], false);
    }

    private static Curvature byDifferences(Site site, double[] duals) {
        double[] x = site.x();
        double[] sizes = site.sizes();
        double[] here = lagrangianGradient(site, duals);
        int n = x.length;
        int[] starts =
                IntStream.rangeClosed(0, n).map(row -> row * (row + 1) / 2).toArray();
        int[] columns = IntStream.range(0, n)
                .flatMap(row -> IntStream.rangeClosed(0, row))
                .toArray();
        double[] values = new double[columns.length];
        for (int j = 0; j < n; j++) {
            double[] moved = x.clone();
            moved[j] += STEP * sizes[j] * (site.bounds.excess(j, x[j] + STEP * sizes[j]) == 0 ? 1 : -1);
            site.moveTo(moved);
            double step = site.sample.x()[j] - x[j];
            double[] there = lagrangianGradient(site, duals);
            for (int k = 0; k <= j; k++) {
                values[starts[j] + k] = (there[k] - here[k]) / step;
            }
        }
        site.moveTo(x);
        return new Curvature(new Sparsity(n, n, starts, columns), values, true);
    }

    private static double[] lagrangianGradient(Site site, double[] duals) {
        double[] gradient = site.sample.gradient().clone();
        SparseProducts.addTransposed(-1, site.problem.jacobianPattern(), site.sample.jacobian(), duals, gradient);
        return gradient;
    }
}
