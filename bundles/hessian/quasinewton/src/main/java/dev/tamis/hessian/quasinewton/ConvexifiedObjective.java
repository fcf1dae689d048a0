package dev.tamis.hessian.quasinewton;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Run;
import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The objective's Hessian with each eigenvalue replaced by its size: a first BFGS matrix of the right scale. */
final class ConvexifiedObjective {
    /** Flat directions get this share of the largest curvature, or of 1, so that the first step stays moderate. */
    private static final double LEAST_CURVATURE_SHARE = 1e-3;

    private ConvexifiedObjective() {}

    /** Writes the packed lower triangle over {@code members}. Returns false, and writes nothing, when it is undefined. */
    static boolean write(Run run, double[] x, int[] members, double[] packed) {
        DMatrixRMaj hessian = dense(run, x, members);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(members.length, true, true);
        double largest = Vectors.normMax(hessian.data);
        if (members.length == 0 || !Double.isFinite(largest) || !eigen.decompose(hessian)) {
            return false;
        }
        Arrays.fill(packed, 0);
        for (int e = 0; e < members.length; e++) {
            double curvature =
                    Math.max(Math.abs(eigen.getEigenvalue(e).real), LEAST_CURVATURE_SHARE * Math.max(1, largest));
            double[] vector = Objects.requireNonNull(eigen.getEigenVector(e)).data;
            int k = 0;
            for (int row = 0; row < members.length; row++) {
                for (int column = 0; column <= row; column++) {
                    packed[k++] += curvature * vector[row] * vector[column];
                }
            }
        }
        return true;
    }

    private static DMatrixRMaj dense(Run run, double[] x, int[] members) {
        double[] weights = new double[run.problem().constraints()];
        double[] unit = new double[x.length];
        double[] product = new double[x.length];
        DMatrixRMaj hessian = new DMatrixRMaj(members.length, members.length);
        for (int column = 0; column < members.length; column++) {
            unit[members[column]] = 1;
            run.evaluator().hessianProduct(x, 1, weights, unit, product);
            unit[members[column]] = 0;
            for (int row = 0; row < members.length; row++) {
                hessian.set(row, column, product[members[row]]);
            }
        }
        return hessian;
    }
}
