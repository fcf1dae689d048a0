package org.example.funnel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import dev.tamis.testkit.TestContext;
import dev.tamis.testkit.contract.FilterContract;
import org.junit.jupiter.api.Test;

/** The role's contract, and what only a funnel does. */
class FunnelTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new FunnelFactory();
    }

    private static Measures at(double violation, double merit) {
        return measure -> measure == Measure.VIOLATION ? violation : merit;
    }

    private Filter funnelOfWidthTen() {
        Filter funnel = component().create(new TestContext().with(FunnelFactory.WIDTH, "10"));
        funnel.start(at(4, 0));
        return funnel;
    }

    @Test
    void narrowsHalfwayToTheNewViolation() {
        Filter funnel = funnelOfWidthTen();
        Prediction uphill = new Prediction(1, 1, 1);
        assertThat(funnel.judge(at(4, 0), at(2, 1), uphill)).isEqualTo(Verdict.FILTER_STEP);
        funnel.accept(at(4, 0), at(2, 1), uphill, Verdict.FILTER_STEP);
        assertThat(funnel.admits(at(6, 1e9))).isTrue();
        assertThat(funnel.admits(at(6.1, -1e9))).isFalse();
    }

    @Test
    void holdsAStepToTheFallThatItPromised() {
        Filter funnel = funnelOfWidthTen();
        Prediction downhill = new Prediction(1, -20, -20);
        assertThat(funnel.judge(at(4, 0), at(9, -1), downhill)).isEqualTo(Verdict.OBJECTIVE_STEP);
        assertThat(funnel.judge(at(4, 0), at(1, 0), downhill)).isEqualTo(Verdict.NO_PROGRESS);
    }
}
