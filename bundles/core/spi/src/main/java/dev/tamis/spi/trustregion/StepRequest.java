package dev.tamis.spi.trustregion;

/**
 * What is wanted of a step s.
 *
 * @param radius the largest norm that it may have
 * @param tolerance the largest ‖(H + λM)s + g‖ as a fraction of ‖g‖, both in the norm of M⁻¹
 * @param mostIterations a limit on the dimension of each space that is searched
 */
public record StepRequest(double radius, double tolerance, int mostIterations, Curvature curvature) {
    /** What to do about negative curvature. */
    public enum Curvature {
        /** Return as soon as any is met, so that the caller can choose another radius. */
        REPORT,
        /** Use what is met. */
        FOLLOW,
        /** Also look for it in directions that the gradient does not lead to: the hard case. */
        SEEK
    }
}
