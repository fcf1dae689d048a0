package dev.tamis.hessian.quasinewton;

import dev.tamis.api.Sparsity;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Run;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.Linearisation;
import java.util.Arrays;

/** The damped BFGS matrix, dense in the nonlinear variables and zero in the others. */
final class Bfgs implements Hessian {
    /** Beyond this order the matrix and its factors take gigabytes, and each iteration minutes. */
    private static final int LARGEST_ORDER = 10_000;

    private final Run run;
    private final Secants secants;
    private final Sparsity pattern;
    private final double[] values;
    private final double[] image;
    private boolean startsFromObjective;
    private boolean hasLearnt;

    Bfgs(Run run, BfgsFactory.Initial initial) {
        this.run = run;
        secants = new Secants(run.problem());
        int order = secants.nonlinear().length;
        if (order > LARGEST_ORDER) {
            throw new IllegalArgumentException("a dense BFGS matrix takes at most " + LARGEST_ORDER
                    + " nonlinear variables, and this model has " + order + "; use hessian=lbfgs");
        }
        pattern = triangle(run.problem().variables(), secants.nonlinear());
        values = new double[pattern.size()];
        image = new double[pattern.rows()];
        startsFromObjective = initial == BfgsFactory.Initial.OBJECTIVE;
        setIdentity();
    }

    @Override
    public Sparsity pattern() {
        return pattern;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public boolean update(Linearisation point) {
        if (startsFromObjective) {
            startsFromObjective = false;
            hasLearnt = ConvexifiedObjective.write(run, point.x(), secants.nonlinear(), values);
        }
        if (secants.advance(point)) {
            Arrays.fill(image, 0);
            SparseProducts.addSymmetric(1, pattern, values, secants.step(), image);
            if (secants.damp(image)) {
                addOuterProduct(-1 / Vectors.dot(secants.step(), image), image);
                addOuterProduct(1 / Vectors.dot(secants.step(), secants.change()), secants.change());
                hasLearnt = true;
            }
        }
        if (!Vectors.isFinite(values)) {
            setIdentity();
        }
        return true;
    }

    @Override
    public boolean reset() {
        boolean forgets = hasLearnt;
        setIdentity();
        return forgets;
    }

    private void setIdentity() {
        Arrays.fill(values, 0);
        for (int j : secants.nonlinear()) {
            values[pattern.starts()[j + 1] - 1] = 1;
        }
        hasLearnt = false;
    }

    private void addOuterProduct(double factor, double[] vector) {
        int[] nonlinear = secants.nonlinear();
        int k = 0;
        for (int row = 0; row < nonlinear.length; row++) {
            double weight = factor * vector[nonlinear[row]];
            for (int column = 0; column <= row; column++) {
                values[k++] += weight * vector[nonlinear[column]];
            }
        }
    }

    private static Sparsity triangle(int order, int[] members) {
        int[] starts = new int[order + 1];
        int[] indices = new int[members.length * (members.length + 1) / 2];
        int seen = 0;
        for (int row = 0; row < order; row++) {
            int length = seen < members.length && members[seen] == row ? ++seen : 0;
            System.arraycopy(members, 0, indices, starts[row], length);
            starts[row + 1] = starts[row] + length;
        }
        return new Sparsity(order, order, starts, indices);
    }
}
