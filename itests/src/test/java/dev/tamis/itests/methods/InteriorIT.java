package dev.tamis.itests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.testkit.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts and options of the interior driver. */
class InteriorIT extends Solving {
    @ParameterizedTest
    @CsvSource({
        "barrier, driver.barrier_update=adaptive",
        "barrier, driver.barrier_update=monotone",
        "barrier, filter=four-measure",
        "barrier, linear=ldl",
        "ipm-4d, driver.start=reduced-system",
        "ipm-4d, hessian.initial=objective",
        "ipm-4d, driver.fraction_grows=false",
        "ipm-4d, restoration=elastic"
    })
    void solvesWithEachVariant(String profile, String assignment) {
        assertSolvesAll(profile, assignment);
    }

    @Test
    void aCorrectionSavesTheFullStep() {
        Result result = solve("barrier", Cases.maratos());
        assertOptimal(result, -1);
        assertThat(result.counters()).containsKey("second_order_corrections");
        assertThat(result.work().iterations())
                .isLessThan(solve("barrier", Cases.maratos(), "driver.corrections=0")
                        .work()
                        .iterations());
    }

    @Test
    void aDualShiftLeavesThePointAtWhichNewtonStepsJam() {
        Result result = solve("barrier", Cases.jamsNewtonSteps());
        assertOptimal(result, 1);
        assertThat(result.counters()).containsKey("stabilisations");
    }

    @Test
    void restorationEndsMidwayBetweenTwoDiscs() {
        Result result = solve("barrier", Cases.infeasible());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.counters()).containsKey("restorations");
        assertThat(result.point().x()).containsExactly(new double[] {2, 0}, within(1e-3));
    }

    @Test
    void inertiaCorrectionLeadsAwayFromAMaximum() {
        assertOptimal(
                solve("barrier", TestModel.from(0.01).minimise("(x1^2 - 1)^2").build()), 0);
    }

    /** Full Newton steps on this function cube the variable, so those taken on trust pass any bound on divergence. */
    @Test
    void stepsOnTrustThatRunAwayAreUndone() {
        Result result = solve(
                "barrier",
                TestModel.from(50, -70)
                        .minimise("sqrt(1 + x1^2) + sqrt(1 + x2^2)")
                        .build(),
                "driver.watchdog=1");
        assertOptimal(result, 2);
        assertThat(result.counters()).containsKey("watchdog_starts");
    }
}
