package dev.tamis.subproblem.gltr;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.trustregion.QuadraticModel;
import dev.tamis.spi.trustregion.StepRequest;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The least eigenvalue of Hu = value·Mu, and its vector with uᵀMu = 1.
 *
 * @param image Mu
 */
record LeftmostPair(double value, double[] vector, double[] image) {
    /** A fixed seed makes solves repeatable. */
    private static final long SEED = 1999;

    /** Looks for an eigenvalue below a limit that is not positive. A random start has a part along every vector. */
    static Optional<LeftmostPair> below(
            double limit, QuadraticModel model, StepRequest request, Lanczos lanczos, Context context) {
        double[] vector =
                new SplittableRandom(SEED).doubles(lanczos.order(), -1, 1).toArray();
        lanczos.start(model, vector);
        Tridiagonal matrix = lanczos.matrix();
        boolean isFound = false;
        while (!lanczos.isExhausted() && matrix.size() < request.mostIterations() && !context.isStopRequested()) {
            context.count("lanczos_iterations");
            if (!lanczos.extend(model)) {
                return Optional.empty();
            }
            isFound = !matrix.factor(-limit);
            if (isFound
                    && lanczos.residual(matrix.leftmostVector()) <= request.tolerance() * matrix.factorAtLeastShift()) {
                break;
            }
        }
        if (!isFound) {
            return Optional.empty();
        }
        double[] image = new double[vector.length];
        lanczos.combine(model, matrix.leftmostVector(), vector, image);
        double norm = Math.sqrt(Vectors.dot(vector, image));
        Vectors.scale(1 / norm, vector);
        Vectors.scale(1 / norm, image);
        return Optional.of(new LeftmostPair(-matrix.factorAtLeastShift(), vector, image));
    }
}
