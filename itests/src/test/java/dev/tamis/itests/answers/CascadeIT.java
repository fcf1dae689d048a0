package dev.tamis.itests.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.itests.OneFelix;
import dev.tamis.model.Model;
import dev.tamis.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presolve turns linear rows into bounds, and gives them their duals back. */
class CascadeIT extends OneFelix {
    /**
     * The first row fixes a = 2, the second then forces b = c = 0, the third then bounds d ≤ 3, and the last is idle. From
     * the gradient (1, −5, −2, −2), the least duals are −2 for the third row, then −3 for the second, then 2 for the first.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void eachRowGetsItsExactDual(double sense) {
        Model model = new Model("cascade");
        Variable a = model.variable("a");
        Variable b = model.variable("b").lower(0);
        Variable c = model.variable("c").lower(0);
        Variable d = model.variable("d").lower(0);
        model.constraint("fixes", a.times(2).equalTo(4));
        model.constraint("forces", a.plus(b).plus(c).atMost(2));
        model.constraint("bounds", b.plus(d).atMost(3));
        model.constraint("idle", c.plus(d).atLeast(-1));
        var cost = a.minus(b.times(5)).minus(c.times(2)).plus(d.minus(4).squared());
        if (sense > 0) {
            model.minimise(cost);
        } else {
            model.maximise(cost.negated());
        }

        Result result = model.build().solve(tamis.solver("filtersqp")).result();

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.point().x()).containsExactly(2, 0, 0, 3);
        assertThat(result.point().constraintDuals())
                .containsExactly(new double[] {2 * sense, -3 * sense, -2 * sense, 0}, within(1e-12));
        assertThat(result.point().boundDuals()).containsExactly(new double[] {0, 0, sense, 0}, within(1e-12));
    }

    @Test
    void impliedBoundsShowAContradictionThatNoRowHasAlone() {
        Model model = new Model("chain");
        Variable[] x = model.variables("x", 3);
        model.constraint("first", x[0].atLeast(5));
        model.constraint("second", x[1].minus(x[0]).atLeast(1));
        model.constraint("third", x[2].minus(x[1]).atLeast(1));
        model.constraint("last", x[2].plus(x[0]).atMost(11));
        model.minimise(x[0]);

        Result result = model.build().solve(tamis.solver("barrier")).result();

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.work().iterations()).isZero();
    }

    @Test
    void whatIsLeftOfAZeroInTheDataContradictsNothing() {
        Model model = new Model("noise");
        Variable p = model.variable("p").lower(0);
        Variable q = model.variable("q").lower(0);
        Variable r = model.variable("r");
        model.constraint("none", p.plus(q).atMost(0.3 - 0.1 - 0.2));
        model.minimise(r.minus(p).minus(1).squared());

        Result result = model.build().solve(tamis.solver("barrier")).result();

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.point().x()).containsExactly(new double[] {0, 0, 1}, within(1e-9));
    }
}
