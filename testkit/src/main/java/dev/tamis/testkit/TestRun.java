package dev.tamis.testkit;

import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Run;
import java.util.Map;
import java.util.function.Predicate;

/** A run of a problem as it is, with no limits and no nested solves. */
public final class TestRun implements Run {
    private final Problem problem;
    private final Evaluator evaluator;

    public TestRun(Problem problem) {
        this.problem = problem;
        evaluator = problem.newEvaluator();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Evaluator evaluator() {
        return evaluator;
    }

    @Override
    public boolean report(Progress progress) {
        return true;
    }

    @Override
    public double kktError(Point point) {
        throw new UnsupportedOperationException("the final check needs the engine");
    }

    @Override
    public void note(String message) {}

    @Override
    public Outcome solveNested(Problem nested, Map<String, String> keys, Predicate<Progress> proceed) {
        throw new UnsupportedOperationException("nested solves need the engine");
    }
}
