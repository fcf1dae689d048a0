package dev.tamis.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Options;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.api.Status;
import dev.tamis.embedded.Tamis;
import dev.tamis.itests.swap.faulty.FaultyDriver;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;

/** A third party's components that throw or return NaN. */
class FaultsIT {
    private static Tamis tamis;
    private static Bundle faulty;

    @BeforeAll
    static void start() throws Exception {
        tamis = Tamis.start();
        faulty = Frameworks.install(tamis, "example.faulty", FaultyDriver.class, Map.of());
    }

    @AfterAll
    static void close() {
        tamis.close();
    }

    @ParameterizedTest
    @CsvSource({
        "barrier, driver, faulty",
        "barrier, filter, faulty",
        "barrier, restoration, faulty",
        "barrier, hessian, lbfgs",
        "barrier, linear, faulty",
        "filtersqp, qp, faulty"
    })
    void thatSolveEndsWithAnErrorThatNamesTheBundleAndNothingElseDoes(String profile, String role, String name) {
        Solver solver = tamis.solver(profile);
        Problem problem = Known.NEEDS_RESTORATION.problem();
        Result before = solver.solve(problem);
        assertThat(before.status()).isNotEqualTo(Status.ERROR);
        Map.of("throw", "torn", "nan", "NaN").forEach((fault, symptom) -> {
            Result result =
                    solver.solve(problem, Options.none().with(role, name).with(role + ".fault", fault));
            assertThat(result.status()).isEqualTo(Status.ERROR);
            assertThat(result.message())
                    .startsWith("in the bundle example.faulty 3.1.4, the " + role + " " + name)
                    .contains(symptom);
            assertThat(Arrays.stream(result.point().x())).allMatch(Double::isFinite);
            assertThat(solver.solve(problem).point().x())
                    .isEqualTo(before.point().x());
        });
    }

    @Test
    void theHigherRankingWinsForAsLongAsItsBundleRuns() throws Exception {
        Solver solver = tamis.solver("barrier");
        Options options = Options.none().with("hessian", "lbfgs");
        assertThat(solver.solve(Known.HS71.problem(), options).parts())
                .contains(new Result.Part("hessian", "lbfgs", "example.faulty", "3.1.4"));
        faulty.stop();
        try {
            Known.HS71.assertSolvedBy(solver.solve(Known.HS71.problem(), options));
        } finally {
            faulty.start();
        }
    }
}
