package dev.tamis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import org.junit.jupiter.api.Test;

class WarmDualsTest {
    private static Point seen(Problem problem, Point start) {
        return Rig.seen(problem.startingAt(start), "warm_start=true").start();
    }

    @Test
    void aVariableThatIsPressedOnItsBoundGetsTheDualThatTheStartLacks() {
        // At (0, 1, 0) with y = 2, ∇f − Jᵀy is (3, −1, −2): only the first presses on a bound that is there.
        Quadratic problem = new Quadratic(0, 5, 1, 0)
                .bound(0, 0, 9)
                .bound(1, 0, 9)
                .bound(2, 0, 9)
                .row(1, 1, 1, 1, 1);
        Point start = new Point(Rig.array(0, 1, 0), Rig.array(2), Rig.array(0, 0, Double.NaN));
        assertThat(seen(problem, start).boundDuals()).containsExactly(3, 0, 0);
    }

    @Test
    void theDualOfARepeatedEqualityGoesToTheRowThatStays() {
        Quadratic problem = new Quadratic(1, 0, 0).row(2, 2, 1, 1).row(-8, -8, -4, -4);
        Point start = new Point(Rig.array(1, 1), Rig.array(0.5, -0.125), Rig.array(0, 0));
        assertThat(seen(problem, start).constraintDuals()).containsExactly(-0.25);
    }
}
