package dev.tamis.spi.linear;

import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** The factors of one matrix after another, all of one pattern. It owns its workspace, and serves one thread. */
@ConsumerType
public interface Factorisation {
    /**
     * Factors a matrix. The caller leaves {@code values} unchanged for as long as it solves with these factors.
     *
     * @param mostNegative the work may be abandoned once the matrix is known to have more negative eigenvalues than this
     */
    Factored factor(double[] values, int mostNegative);

    /** Solves with the factors alone, in place. The part of the answer that belongs to zero pivots is zero. */
    void solve(double[] rightSide);

    /**
     * Solves with iterative refinement, until the error is at most {@code tolerance} or stops falling.
     *
     * @return the error ‖b − Ax‖∞ / (min(‖x‖∞, 10⁶‖b‖∞) + ‖b‖∞); zero when b is zero, infinite when x is not
     *     finite. It may leave out the part of each residual that is only the rounding of that row's terms
     */
    double solveRefined(double[] rightSide, double[] solution, double tolerance);

    /** Makes later factorisations more stable and slower. Returns false when they are as stable as they can be. */
    boolean tighten();

    /**
     * Gives the change L(D̃ − D)Lᵀ to the factored matrix that replaces each eigenvalue of D by what {@code rule} makes of
     * it, where that is larger. The eigenvalues are those for the matrix scaled to entries of about one. A solver that
     * has no such factors gives no terms.
     */
    default void raiseEigenvalues(DoubleUnaryOperator rule, RankOneTerms terms) {}
}
