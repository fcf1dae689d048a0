package dev.tamis.filter.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import dev.tamis.testkit.TestContext;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BarrierFilterTest {
    private static final Prediction DESCENT = new Prediction(1, -1, -1);
    private static final Prediction ASCENT = new Prediction(1, 1, 1);

    private final Filter filter = new BarrierFilterFactory().create(new TestContext());

    BarrierFilterTest() {
        filter.start(at(2, 0));
    }

    private static Measures at(double violation, double merit) {
        return Map.of(Measure.VIOLATION, violation, Measure.MERIT, merit)::get;
    }

    @Test
    void farFromFeasibilityEitherMeasureMayImprove() {
        assertThat(filter.judge(at(2, 5), at(1, 9), ASCENT)).isEqualTo(Verdict.FILTER_STEP);
        assertThat(filter.judge(at(2, 5), at(3, 4), ASCENT)).isEqualTo(Verdict.FILTER_STEP);
        assertThat(filter.judge(at(2, 5), at(2 - 1e-6, 5), ASCENT)).isEqualTo(Verdict.NO_PROGRESS);
    }

    @Test
    void nearFeasibilityADescentStepMustLowerTheMerit() {
        assertThat(filter.judge(at(1e-6, 5), at(0, 5.1), DESCENT)).isEqualTo(Verdict.NO_PROGRESS);
        assertThat(filter.judge(at(1e-6, 5), at(1e-3, 4.5), DESCENT)).isEqualTo(Verdict.OBJECTIVE_STEP);
        assertThat(filter.judge(at(1e-6, 5), at(0, 5.1), ASCENT)).isEqualTo(Verdict.FILTER_STEP);
    }

    @Test
    void onlyFilterStepsLeaveAnEntry() {
        filter.accept(at(1, 5), at(1, 4), DESCENT, Verdict.OBJECTIVE_STEP);
        assertThat(filter.admits(at(1.5, 6))).isTrue();
        filter.accept(at(1, 5), at(0.5, 9), ASCENT, Verdict.FILTER_STEP);
        assertThat(filter.judge(at(0.5, 9), at(1.5, 6), ASCENT)).isEqualTo(Verdict.DOMINATED);
    }

    @Test
    void aNewBarrierParameterClearsTheEntriesButNotTheUpperBound() {
        filter.add(at(1, 5));
        filter.meritChanged();
        assertThat(filter.admits(at(19_999, 6))).isTrue();
        assertThat(filter.admits(at(20_001, -1e9))).isFalse();
    }

    @Test
    void theLeastStepFollowsEquation23() {
        assertThat(filter.leastStep(at(1, 0), ASCENT)).isCloseTo(0.05 * 1e-5, within(1e-20));
        assertThat(filter.leastStep(at(1, 0), new Prediction(1, -4, -4))).isCloseTo(0.05 * 1e-8 / 4, within(1e-22));
        assertThat(filter.leastStep(at(1e-10, 0), new Prediction(1, -1e10, -1e10)))
                .isCloseTo(5e-36, within(1e-45));
    }
}
