package dev.tamis.itests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.FilterState;
import dev.tamis.api.FilterState.Position;
import dev.tamis.api.IterateView;
import dev.tamis.api.Iteration;
import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.testkit.TestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a listener sees of each iterate. */
class ListenerIT extends Solving {
    /** Maximised, steep enough to be scaled, and with a fixed variable that presolve removes. */
    private static final Problem STEEP = TestModel.from(7, 2, 0.5)
            .maximise("-1000 * x1 * (x2 + x3)")
            .subjectTo("x2^2 + x3^2", 1, 1)
            .bound(1, 7, 7)
            .build();

    private record Seen(Iteration iteration, Optional<double[]> x, Optional<FilterState> filter) {}

    private final List<Seen> seen = new ArrayList<>();

    private Result watch(String profile, Problem problem) {
        return solver(profile)
                .solve(
                        problem,
                        Options.none(),
                        Listener.viewing((iteration, view) -> seen.add(new Seen(iteration, view.x(), view.filter()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"filtersqp", "fils", "filter-ir", "barrier", "ipm-4d"})
    void showsPointsAndMeritsInTheUsersTerms(String profile) {
        Result result = watch(profile, STEEP);
        assertThat(result.objective()).isCloseTo(7000 * Math.sqrt(2), within(1e-2));
        for (Seen one :
                seen.stream().filter(any -> !any.iteration().restoring()).toList()) {
            double[] x = one.x().orElseThrow();
            double objective = -7000 * (x[1] + x[2]);
            Position position = one.filter().orElseThrow().iterate();
            assertThat(x[0]).isEqualTo(7);
            assertThat(one.iteration().objective()).isCloseTo(objective, within(1e-8));
            assertThat(position.merit()).isCloseTo(objective, within(1e-8));
            // The SQP methods discount 1e-11 of a constraint's value as rounding.
            double circle = x[1] * x[1] + x[2] * x[2];
            assertThat(position.measures()[0]).isCloseTo(Math.abs(circle - 1), within(2e-11 * Math.max(1, circle)));
        }
        assertThat(seen.get(0).x().orElseThrow()).containsExactly(7, 2, 0.5);
        assertThat(seen.get(seen.size() - 1).x().orElseThrow())
                .isEqualTo(result.point().x());
    }

    @ParameterizedTest
    @ValueSource(strings = {"filtersqp", "fils", "filter-ir", "barrier", "ipm-4d", "filtrane"})
    void lookingChangesNothing(String profile) {
        for (Problem problem : List.of(STEEP, Cases.needsRestoration(), Cases.jamsNewtonSteps(), Cases.infeasible())) {
            assertThat(watch(profile, problem))
                    .usingRecursiveComparison()
                    .ignoringFields("work.seconds")
                    .isEqualTo(solve(profile, problem));
        }
        assertThat(seen)
                .anyMatch(one ->
                        Double.isFinite(one.filter().orElseThrow().iterate().measures()[0]));
    }

    @Test
    void showsEarlierIteratesAsTheEnvelopesEntries() {
        watch("filtersqp", STEEP);
        List<Position> iterates =
                seen.stream().map(one -> one.filter().orElseThrow().iterate()).toList();
        assertThat(seen.get(0).filter().orElseThrow().entries()).isEmpty();
        for (int k = 1; k < seen.size(); k++) {
            assertThat(seen.get(k).filter().orElseThrow().entries())
                    .isNotEmpty()
                    .usingRecursiveFieldByFieldElementComparator()
                    .isSubsetOf(iterates.subList(0, k));
        }
    }

    @Test
    void hasNoPointWhileRestorationSolvesItsOwnProblem() {
        watch("barrier", Cases.infeasible());
        assertThat(seen.stream().filter(one -> one.x().isEmpty())).isNotEmpty().allSatisfy(one -> {
            assertThat(one.iteration().restoring()).isTrue();
            assertThat(one.filter().orElseThrow().iterate().merit()).isNaN();
        });
    }

    @Test
    void stopsAtAPointAndThenRefusesTheView() {
        List<IterateView> kept = new ArrayList<>();
        Result result = solver("barrier")
                .solve(
                        Cases.VALLEY.problem(),
                        Options.none(),
                        Listener.viewing(
                                (iteration, view) -> kept.add(view) && view.x().orElseThrow()[0] < 0));
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.point().x()[0]).isBetween(0.0, 0.9);
        assertThatThrownBy(kept.get(0)::x).isInstanceOf(IllegalStateException.class);
    }
}
