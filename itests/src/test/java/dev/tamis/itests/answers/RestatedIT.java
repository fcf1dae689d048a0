package dev.tamis.itests.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Status;
import dev.tamis.embedded.Tamis;
import dev.tamis.model.Constraint;
import dev.tamis.model.Expression;
import dev.tamis.model.Model;
import dev.tamis.model.Solution;
import dev.tamis.model.Variable;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/**
 * One model, restated in ways that change nothing, has one verdict and one answer. The model is an open crate of volume
 * 32 with the least surface. Its base is 4 by 4 and its height 2, so that the surface is 48 and the volume's dual 1.
 */
class RestatedIT {
    private static final double[] SIDES = {4, 4, 2};
    private static final double[] STARTS = {1, 3, 5};

    private static Tamis tamis;

    /**
     * A restatement.
     *
     * @param decades the power of ten by which each of the three sides, the two rows and the objective is multiplied
     * @param constant added to the surface
     */
    record Wording(String profile, List<Integer> decades, double constant, boolean repeatsRow, boolean addsBound) {
        double factor(int index) {
            return Math.pow(10, decades.get(index));
        }
    }

    private record Crate(Model model, Expression[] sides, Expression surface, Constraint volume) {}

    @BeforeContainer
    static void startFelix() {
        tamis = Tamis.start();
    }

    @AfterContainer
    static void stopFelix() {
        tamis.close();
    }

    @Provide
    Arbitrary<Wording> wordings() {
        return Combinators.combine(
                        Arbitraries.of("auto", "barrier", "filtersqp"),
                        Arbitraries.integers().between(-6, 6).list().ofSize(6),
                        Arbitraries.of(0.0, -48.0, 1e7),
                        Arbitraries.of(false, true),
                        Arbitraries.of(false, true))
                .as(Wording::new);
    }

    @Property(seed = "1", tries = 300)
    void theOptimumStays(@ForAll("wordings") Wording wording) {
        Crate crate = crate(wording, 12);

        Solution solution = crate.model().build().solve(tamis.solver(wording.profile()));

        assertThat(solution.status().isSolved()).as(solution.result().message()).isTrue();
        assertThat(solution.value(crate.surface())).isCloseTo(48, within(1e-4));
        assertThat(solution.values(crate.sides())).containsExactly(SIDES, within(1e-3));
        if (!wording.repeatsRow()) {
            assertThat(solution.dual(crate.volume()) * wording.factor(3) / wording.factor(5))
                    .isCloseTo(1, within(1e-3));
        }
    }

    /** Sides that sum to 9 enclose at most 27. */
    @Property(seed = "1", tries = 100)
    void infeasibilityStays(@ForAll("wordings") Wording wording) {
        Solution solution = crate(wording, 9).model().build().solve(tamis.solver(wording.profile()));

        assertThat(solution.status()).as(solution.result().message()).isEqualTo(Status.INFEASIBLE);
    }

    private static Crate crate(Wording wording, double girth) {
        Model model = new Model("crate");
        Expression[] sides = new Expression[3];
        for (int j = 0; j < sides.length; j++) {
            double factor = wording.factor(j);
            Variable stated = model.variable("side" + j).lower(0).start(STARTS[j] * factor);
            if (wording.addsBound()) {
                stated.upper(girth * factor);
            }
            sides[j] = stated.dividedBy(factor);
        }
        Expression base = sides[0].times(sides[1]);
        Expression volume = base.times(sides[2]).times(wording.factor(3));
        Constraint row = model.constraint("volume", volume.equalTo(32 * wording.factor(3)));
        if (wording.repeatsRow()) {
            model.constraint("again", volume.equalTo(32 * wording.factor(3)));
        }
        model.constraint("girth", model.sum(sides).times(wording.factor(4)).atMost(girth * wording.factor(4)));
        Expression surface = base.plus(sides[0].plus(sides[1]).times(sides[2]).times(2));
        model.minimise(surface.plus(wording.constant()).times(wording.factor(5)));
        return new Crate(model, sides, surface, row);
    }
}
