package dev.tamis.itests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Solver;
import dev.tamis.api.Status;
import dev.tamis.model.Constraint;
import dev.tamis.model.Instance;
import dev.tamis.model.Model;
import dev.tamis.model.Parameter;
import dev.tamis.model.Solution;
import dev.tamis.model.Variable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModellingIT extends Solving {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "ipm-4d", "filtersqp", "fils", "filter-ir"})
    void valuesAndDualsFollowTheParameters(String profile) {
        Model model = new Model("paddock");
        Parameter wall = model.parameter("wall", 40);
        Parameter wire = model.parameter("wire", 100);
        Parameter sides = model.parameter("sides", 2);
        Variable length = model.variable("length").lower(0).upper(wall).start(1);
        Variable depth = model.variable("depth").lower(0).start(1);
        Constraint fence =
                model.constraint("fence", length.plus(depth.times(sides)).atMost(wire));
        model.maximise(length.times(depth));
        Instance instance = model.build();

        for (double[] values : new double[][] {{40, 100, 2}, {10, 70, 3}}) {
            Solution solution =
                    instance.with(new Parameter[] {wall, wire, sides}, values).solve(solver(profile));
            double deepest = (values[1] - values[0]) / values[2];

            assertThat(solution.status()).as(solution.toString()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.values(length, depth)).containsExactly(new double[] {values[0], deepest}, within(1e-5));
            assertThat(solution.value(fence)).isCloseTo(values[1], within(1e-5));
            assertThat(solution.dual(fence)).isCloseTo(values[0] / values[2], within(1e-5));
            assertThat(solution.dual(length)).isCloseTo(deepest - values[0] / values[2], within(1e-5));
        }
    }

    @Test
    void aParameterMayEmptyAConstraintOrCrossBounds() {
        Model model = new Model("edge");
        Parameter slope = model.parameter("slope", 0);
        Parameter cap = model.parameter("cap", Double.POSITIVE_INFINITY);
        Variable x = model.variable("x").lower(0).upper(cap);
        model.constraint("scaled", x.times(slope).equalTo(slope));
        model.minimise(x.minus(3).squared());
        Instance instance = model.build();
        Solver solver = solver("barrier");

        assertThat(instance.solve(solver).value(x)).isCloseTo(3, within(1e-6));
        assertThat(instance.with(slope, 2).solve(solver).value(x)).isCloseTo(1, within(1e-6));
        assertThat(instance.with(cap, -1).solve(solver).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void instancesOfOneModelAreSolvedAtOnce() {
        Model model = new Model("shared");
        Parameter target = model.parameter("target", 1);
        Variable x = model.variable("x");
        model.minimise(x.exp().minus(x.times(target)));
        Instance instance = model.build();

        IntStream.rangeClosed(1, 40)
                .parallel()
                .forEach(k -> assertThat(instance.with(target, k)
                                .solve(solver("filtersqp"))
                                .value(x))
                        .isCloseTo(Math.log(k), within(1e-7)));
    }
}
