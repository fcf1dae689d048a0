package dev.tamis.driver.filtrane;

import dev.tamis.api.Preconditioner;
import dev.tamis.spi.trustregion.StepRequest;
import dev.tamis.spi.trustregion.StepRequest.Curvature;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import dev.tamis.spi.trustregion.TrustRegionStep;
import dev.tamis.spi.trustregion.TrustRegionStep.Ending;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The paper's way: Lanczos iterations, in a region whose norm is the preconditioner's. */
final class KrylovSubproblem implements Subproblem {
    private final TrustRegionSolver solver;
    private final Linearised derivatives;
    private final Preconditioner preconditioner;
    private final int mostIterations;

    /** What the solver last worked on, while it still stands. */
    private @Nullable LocalModel model;

    KrylovSubproblem(
            TrustRegionSolver solver, Linearised derivatives, Preconditioner preconditioner, int mostIterations) {
        this.solver = solver;
        this.derivatives = derivatives;
        this.preconditioner = preconditioner;
        this.mostIterations = mostIterations;
    }

    @Override
    public Optional<Found> solve(Region region, boolean isNewton, double tolerance, double[] direction) {
        Curvature curvature = region.reach() > region.radius() ? Curvature.REPORT : Curvature.FOLLOW;
        StepRequest request = new StepRequest(region.reach(), tolerance, mostIterations, curvature);
        TrustRegionStep step;
        if (model != null && model.isNewton() == isNewton) {
            step = solver.reenter(request, direction);
        } else {
            preconditioner.moveTo(derivatives.x);
            model = new LocalModel(derivatives, isNewton, 0, preconditioner);
            step = solver.solve(model, request, direction);
        }
        if (step.ending() == Ending.NEGATIVE_CURVATURE) {
            step = solver.reenter(
                    new StepRequest(region.radius(), tolerance, mostIterations, Curvature.FOLLOW), direction);
        }
        return step.ending() == Ending.UNDEFINED
                ? Optional.empty()
                : Optional.of(new Found(step.norm(), step.multiplier(), step.ending() != Ending.ITERATION_LIMIT));
    }

    @Override
    public void forget() {
        model = null;
    }
}
