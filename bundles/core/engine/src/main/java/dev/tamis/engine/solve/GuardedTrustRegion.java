package dev.tamis.engine.solve;

import dev.tamis.engine.wiring.Installed;
import dev.tamis.spi.trustregion.QuadraticModel;
import dev.tamis.spi.trustregion.StepRequest;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import dev.tamis.spi.trustregion.TrustRegionStep;

/** A trust-region solver whose steps must be numbers. Where the model is undefined, its step is zero. */
record GuardedTrustRegion(TrustRegionSolver solver, Installed component) implements TrustRegionSolver {
    @Override
    public TrustRegionStep solve(QuadraticModel model, StepRequest request, double[] step) {
        return checked(solver.solve(model, request, step), step);
    }

    @Override
    public TrustRegionStep reenter(StepRequest request, double[] step) {
        return checked(solver.reenter(request, step), step);
    }

    private TrustRegionStep checked(TrustRegionStep found, double[] step) {
        if (Guards.requireAnswer(found, component).ending() != TrustRegionStep.Ending.UNDEFINED) {
            Guards.requireNumbers(step, component, "returned a step");
        }
        return found;
    }
}
