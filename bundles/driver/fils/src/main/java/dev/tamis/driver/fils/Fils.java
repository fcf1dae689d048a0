package dev.tamis.driver.fils;

import dev.tamis.numerics.sqp.LineSearchStep;
import dev.tamis.numerics.sqp.Rescue;
import dev.tamis.numerics.sqp.Sqp;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import java.util.Optional;

/** The filter line-search SQP algorithm of Chin, Rashid and Nor (2006), §2. */
final class Fils implements Driver {
    private final Context context;
    private final Sqp sqp;
    private final LineSearchStep lineSearch;
    private final Rescue rescue;

    Fils(Context context) {
        this.context = context;
        sqp = new Sqp(context);
        lineSearch = new LineSearchStep(context, sqp);
        rescue = new Rescue(context, sqp);
    }

    @Override
    public Outcome solve() {
        Optional<Outcome> outcome = sqp.begin(0);
        while (outcome.isEmpty()) {
            LineSearchStep.Result result = lineSearch.take(this::moveIfAccepted);
            if (result instanceof LineSearchStep.Ended ended) {
                return ended.outcome();
            }
            outcome = result instanceof LineSearchStep.Moved moved ? sqp.record(0, moved.step()) : recover();
        }
        return outcome.get();
    }

    private Verdict moveIfAccepted(Prediction prediction, boolean isCorrected) {
        // From an infeasible point, a corrected step need only be acceptable to the filter.
        boolean isExcused = isCorrected && !sqp.isFeasible();
        Verdict verdict = sqp.moveIfAccepted(sqp.current(), isExcused ? prediction.withLength(0) : prediction);
        if (verdict.isAccepted()) {
            context.count(verdict == Verdict.OBJECTIVE_STEP ? "f_type_steps" : "h_type_steps");
        }
        return verdict;
    }

    /** Finds a less violated point that is acceptable to the filter, and whose subproblem is consistent. */
    private Optional<Outcome> recover() {
        if (sqp.isFeasible()) {
            return rescue.restart("no step makes progress");
        }
        sqp.filter().add(sqp.current());
        return rescue.restore(point -> point.violation() < sqp.current().violation()
                        && sqp.filter().admits(point)
                        && lineSearch.isConsistent(point))
                .or(() -> sqp.record(0, null));
    }
}
