package dev.tamis.driver.ir;

import dev.tamis.numerics.sqp.Iterate;
import dev.tamis.numerics.sqp.LineSearchStep;
import dev.tamis.numerics.sqp.Rescue;
import dev.tamis.numerics.sqp.Sqp;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import dev.tamis.spi.restoration.Restored;
import java.util.Optional;
import java.util.function.Supplier;

/** The Filter IR algorithm of Silva and Monteiro (2007), §3.4. */
final class InexactRestoration implements Driver {
    /** The form of test (4). */
    enum Decrease {
        /** Armijo's, and only where the predicted fall in f outweighs the violation. */
        PREDICTED,
        /** The paper's f⁺ ≤ (1 − γ)·f. */
        RELATIVE
    }

    private final Context context;
    private final Sqp sqp;
    private final LineSearchStep lineSearch;
    private final Rescue rescue;
    private final double gamma;
    private boolean mustBeConsistent;

    InexactRestoration(Context context) {
        this.context = context;
        sqp = new Sqp(context);
        lineSearch = new LineSearchStep(context, sqp);
        rescue = new Rescue(context, sqp);
        gamma = context.settings().get(InexactRestorationFactory.GAMMA);
    }

    @Override
    public Outcome solve() {
        Optional<Outcome> outcome = sqp.begin(0);
        while (outcome.isEmpty()) {
            outcome = iterate();
        }
        return outcome.get();
    }

    private Optional<Outcome> iterate() {
        Measures pair = sqp.current().snapshot();
        if (sqp.isFeasible()) {
            return optimalityPhase(pair, () -> rescue.restart("no step makes progress"));
        }
        Restored.Kind kind = rescue.attempt(point -> isMoreFeasible(point, pair));
        if (kind == Restored.Kind.GOOD_ENOUGH) {
            return sqp.record(0, null).or(() -> optimalityPhase(pair, () -> stay(pair)));
        }
        Supplier<Optional<Outcome>> giveUp = () -> rescue.afterRestoration(kind).or(() -> sqp.record(0, null));
        if (kind == Restored.Kind.INTERRUPTED || !context.settings().get(InexactRestorationFactory.FALLBACK)) {
            return giveUp.get();
        }
        context.count("fallbacks");
        return optimalityPhase(sqp.current().snapshot(), giveUp);
    }

    /** Tests (2) and (3). */
    private boolean isMoreFeasible(Iterate point, Measures pair) {
        return point.violation() <= (1 - gamma) * pair.get(Measure.VIOLATION)
                && sqp.filter().admits(point)
                && (!mustBeConsistent || lineSearch.isConsistent(point));
    }

    private Optional<Outcome> optimalityPhase(Measures pair, Supplier<Optional<Outcome>> otherwise) {
        LineSearchStep.Result result = lineSearch.take((prediction, isCorrected) -> moveIfAccepted(pair, prediction));
        mustBeConsistent = result instanceof LineSearchStep.Stuck stuck && stuck.isInconsistent();
        if (result instanceof LineSearchStep.Ended ended) {
            return Optional.of(ended.outcome());
        }
        return result instanceof LineSearchStep.Moved moved ? sqp.record(0, moved.step()) : otherwise.get();
    }

    /** Test (4) against the intermediate point, then the filter's against the temporary pair. */
    private Verdict moveIfAccepted(Measures pair, Prediction prediction) {
        Iterate intermediate = sqp.current();
        double fall = intermediate.objective() - sqp.trial().objective();
        double predicted = -prediction.length() * prediction.objectiveChange();
        boolean decreases = switch (context.settings().get(InexactRestorationFactory.DECREASE)) {
            case RELATIVE -> fall >= gamma * intermediate.objective();
            case PREDICTED -> predicted <= intermediate.violation() || fall >= gamma * predicted;
        };
        double change = intermediate.objective() - predicted - pair.get(Measure.OBJECTIVE);
        return decreases ? sqp.moveIfAccepted(pair, new Prediction(1, change, change)) : Verdict.NO_PROGRESS;
    }

    /** With no step from the intermediate point, the iteration has only gained feasibility. */
    private Optional<Outcome> stay(Measures pair) {
        sqp.filter().add(pair);
        return Optional.empty();
    }
}
