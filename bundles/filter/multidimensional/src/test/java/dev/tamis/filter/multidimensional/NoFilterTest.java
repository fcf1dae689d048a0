package dev.tamis.filter.multidimensional;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoFilterTest {
    private static Measures at(double violation, double merit) {
        return measure -> measure == Measure.VIOLATION ? violation : merit;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 4, OBJECTIVE_STEP",
        "1, 0.5, 9, FILTER_STEP",
        "1, 1, 5, NO_PROGRESS",
        "0, 0, 6, NO_PROGRESS",
        "1, 1e5, -1e9, NO_PROGRESS",
        "1, 0, NaN, NO_PROGRESS"
    })
    void judgesAgainstTheCurrentPointAlone(
            double violation, double trialViolation, double trialMerit, Verdict verdict) {
        NoFilter filter = new NoFilter();
        filter.start(at(violation, 5));
        filter.add(at(0, -100));
        assertThat(filter.judge(at(violation, 5), at(trialViolation, trialMerit), new Prediction(1, -1, -1)))
                .isEqualTo(verdict);
    }
}
