package dev.tamis.numerics.sqp;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import java.util.List;
import java.util.Optional;

/** One step of a line-search SQP method: its direction, its search, and safer directions if that fails. */
public final class LineSearchStep {
    /** The options that a driver which uses it declares. */
    public static final List<Option<?>> OPTIONS =
            List.of(ArcSearch.BACKTRACK, ArcSearch.CORRECTION, ArcSearch.INWARD_EXPONENT, Directions.REACH);

    /** The most directions that are searched from one point. */
    private static final int MOST_DIRECTIONS = 3;

    private final Sqp sqp;
    private final Directions directions;
    private final ArcSearch search;

    /** How the attempt at a step ended. */
    public sealed interface Result {}

    /** The iterate has moved. */
    public record Moved(Progress.Step step) implements Result {}

    /** The solve is over. */
    public record Ended(Outcome outcome) implements Result {}

    /** No step was found. */
    public record Stuck(boolean isInconsistent) implements Result {}

    public LineSearchStep(Context context, Sqp sqp) {
        this.sqp = sqp;
        directions = new Directions(context, sqp);
        search = new ArcSearch(context, sqp, directions);
    }

    public Result take(ArcSearch.Judge judge) {
        Step step = directions.first();
        for (int tried = 1; step.isOptimal(); tried++) {
            Optional<Result> result = sqp.testWith(step, directions.radius()).map(Ended::new);
            if (result.isEmpty()) {
                result = search.search(step, judge).map(Moved::new);
            }
            if (result.isPresent()) {
                return result.get();
            }
            if (tried == MOST_DIRECTIONS) {
                sqp.setDuals(sqp.current(), step.duals());
                break;
            }
            step = directions.safer(step);
        }
        return new Stuck(step.isInconsistent());
    }

    /** Whether the subproblem at a point has a solution. */
    public boolean isConsistent(Iterate point) {
        return sqp.isConsistent(point, directions.radiusAt(point));
    }
}
