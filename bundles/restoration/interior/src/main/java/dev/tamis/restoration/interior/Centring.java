package dev.tamis.restoration.interior;

import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.restoration.PrimalDualPath;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationRequest;
import dev.tamis.spi.restoration.Restored;

/** The restoration phase of Costa and Fernandes (2009), §3.3. */
final class Centring implements Restoration {
    /** Below this step length the Armijo tests compare nothing but rounding errors. */
    private static final double LEAST_STEP = 1e-12;

    private final double armijo;
    private final int mostSteps;

    Centring(double armijo, int mostSteps) {
        this.armijo = armijo;
        this.mostSteps = mostSteps;
    }

    @Override
    public Restored restore(RestorationRequest request) {
        PrimalDualPath path = request.path().orElseThrow();
        for (int step = 0; step < mostSteps && findsStep(path); step++) {
            if (!path.advance()) {
                return new Restored(Restored.Kind.INTERRUPTED, path.x());
            }
            if (path.isGoodEnough()) {
                return new Restored(Restored.Kind.GOOD_ENOUGH, path.x());
            }
        }
        return new Restored(Restored.Kind.FAILED, path.x());
    }

    private boolean findsStep(PrimalDualPath path) {
        PrimalDualPath.Slopes direction = path.direction().orElse(null);
        if (direction == null) {
            return false;
        }
        for (double length = direction.longestStep(); length >= LEAST_STEP; length /= 2) {
            Measures trial = path.trial(length).orElse(null);
            if (trial != null
                    && (falls(Measure.EUCLIDEAN_VIOLATION, path.current(), trial, length * direction.violationSlope())
                            || falls(
                                    Measure.COMPLEMENTARITY,
                                    path.current(),
                                    trial,
                                    length * direction.complementaritySlope()))) {
                return true;
            }
        }
        return false;
    }

    /** The Armijo test on half the square of a measure, which counts only along a direction of descent. */
    private boolean falls(Measure measure, Measures current, Measures trial, double predicted) {
        double before = current.get(measure);
        double after = trial.get(measure);
        return predicted < 0 && (after * after - before * before) / 2 <= armijo * predicted;
    }
}
