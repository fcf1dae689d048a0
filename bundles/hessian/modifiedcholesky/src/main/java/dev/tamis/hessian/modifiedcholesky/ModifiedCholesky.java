package dev.tamis.hessian.modifiedcholesky;

import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Triangles;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.Linearisation;
import dev.tamis.spi.linear.Factored;
import dev.tamis.spi.linear.Factorisation;
import dev.tamis.spi.linear.LinearSolverFactory;
import org.jspecify.annotations.Nullable;

/**
 * Factors H = LDLᵀ with bounded L, raises the small and negative eigenvalues of D, and adds the change E to H. An entry
 * of E outside the pattern of H is left out and its size is added to its two diagonal entries, which keeps the sum
 * sparse and positive definite.
 */
final class ModifiedCholesky implements Hessian {
    private final Context context;
    private final Sparsity stated;
    private final Sparsity pattern;
    private final double[] exact;
    private final double[] values;
    private final double[] covered;
    private @Nullable Factorisation factorisation;
    private boolean isModified;

    ModifiedCholesky(Context context) {
        this.context = context;
        stated = context.run().problem().hessianPattern();
        pattern = Triangles.withDiagonal(stated);
        exact = new double[stated.size()];
        values = new double[pattern.size()];
        covered = new double[pattern.rows()];
    }

    @Override
    public Sparsity pattern() {
        return pattern;
    }

    @Override
    public boolean update(Linearisation point) {
        context.run().evaluator().hessian(point.x(), point.objectiveWeight(), point.weights(), exact);
        Triangles.spread(stated, exact, pattern.starts(), values);
        isModified = false;
        return Vectors.isFinite(exact);
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public boolean convexify() {
        Factorisation factors = factorisation();
        if (isModified || !(factors.factor(values, pattern.rows()) instanceof Factored.Inertia)) {
            return false;
        }
        double least = context.settings().get(ModifiedCholeskyFactory.LEAST_EIGENVALUE);
        boolean reflects = context.settings().get(ModifiedCholeskyFactory.REFLECT);
        factors.raiseEigenvalues(
                eigenvalue -> Math.max(least, reflects ? Math.abs(eigenvalue) : eigenvalue), this::add);
        return isModified;
    }

    private Factorisation factorisation() {
        if (factorisation == null) {
            factorisation = context.create(LinearSolverFactory.ROLE).analyse(pattern);
            // E is small only while L is bounded, which takes the strictest pivoting.
            boolean tightens = true;
            while (tightens) {
                tightens = factorisation.tighten();
            }
        }
        return factorisation;
    }

    private void add(double[] vector, int[] indices, int count) {
        isModified = true;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.abs(vector[indices[i]]);
            covered[indices[i]] = 0;
        }
        int[] starts = pattern.starts();
        for (int i = 0; i < count; i++) {
            int row = indices[i];
            for (int k = starts[row]; k < starts[row + 1] - 1; k++) {
                int column = pattern.indices()[k];
                values[k] += vector[row] * vector[column];
                covered[row] += Math.abs(vector[column]);
                covered[column] += Math.abs(vector[row]);
            }
        }
        for (int i = 0; i < count; i++) {
            int row = indices[i];
            values[starts[row + 1] - 1] += Math.abs(vector[row]) * (sum - covered[row]);
        }
    }
}
