package dev.tamis.itests.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Diagnosis;
import dev.tamis.api.Diagnosis.Conflict;
import dev.tamis.api.Options;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisIT extends Written {
    private static final String TOO_FAR = """
            param n := %d;
            var place {0..n}; var speed {1..n} >= -1, <= 1; var wear {1..n} >= 0;
            minimize cost: sum {k in 1..n} (speed[k]^2 + wear[k]);
            subject to home: place[0] = 0;
            subject to move {k in 1..n}: place[k] = place[k-1] + sin(speed[k]) / n;
            subject to goal: place[n] >= 2;
            subject to worn {k in 1..n}: wear[k] >= place[k]^2;
            """;

    /** Each conflict, as the names of its members with the sides of their bounds. */
    private static Collection<Set<String>> groups(Result result) {
        return result.diagnosis().conflicts().stream()
                .collect(Collectors.groupingBy(
                        Conflict::group, Collectors.mapping(DiagnosisIT::title, Collectors.toSet())))
                .values();
    }

    private static String title(Conflict member) {
        return member.name() + (member.side() == Diagnosis.Side.LOWER ? ">" : "<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "filtersqp", "fils", "filter-ir", "filtrane"})
    void eachConflictIsNamedWithoutItsBystanders(String profile) throws Exception {
        Result result = solve(profile, """
                var x; var y >= 0; var z; var a <= 1; var b <= 2; var q >= 0;
                minimize f: x + z^2 + q;
                disc: x^2 + y^2 <= 1;
                far: x >= 3;
                idle: z + x <= 10;
                budget: a + b >= 5;
                met: q + z = 1;
                """);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(groups(result)).containsExactlyInAnyOrder(Set.of("disc<", "far>"), Set.of("budget>", "a<", "b<"));
        assertThat(result.message()).contains("far", "the upper bound of a");
        assertThat(result.diagnosis().advice()).contains("local");
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier", "filtersqp", "filtrane"})
    void aLinearConflictIsTheWorstOfManyAndItsRelaxationsAreExact(String profile) throws Exception {
        Result result = solve(profile, """
                var x <= 0; var y <= 5; minimize f: x^2;
                need {i in 1..50}: x + 1e-6 * y >= i;
                """);
        assertThat(groups(result)).containsExactly(Set.of("need[50]>", "x<", "y<"));
        for (Conflict member : result.diagnosis().conflicts()) {
            assertThat(member.relaxation() * (member.name().equals("y") ? 1e-6 : 1))
                    .isCloseTo(50 - 5e-6, within(1e-8));
        }
        assertThat(result.diagnosis().advice()).contains("no other start or profile can help");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "var x := 1; var y >= 0; minimize f: y; never: x^2 + 1 <= 0; fine: x + y >= 1;|never<",
                "var x; var y; minimize f: x^2; one: x + y = 1; two: 2*x + 2*y = 3; unmet: x - y >= 5;|one< two>",
                "var x; var k >= 3, <= 3; minimize f: x^2; small: k^2 <= 5;|small< k>",
                "var x >= 2, <= 1; var y; minimize f: x + y^2;|x< x>",
                "var x; var y; minimize f: x^2; band: 4 <= x * y <= 3;|band< band>",
                "var x; minimize f: x^2; low: x >= 2; high: 3 * x <= 3;|low> high<"
            })
    void degenerateConflictsAndThoseOfPresolveAreNamed(String model, String members) throws Exception {
        Result result = solve("barrier", model);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(groups(result)).containsExactly(Set.of(members.split(" ", -1)));
    }

    @Test
    void aConflictIsFollowedThroughTheDynamics() throws Exception {
        assertThat(groups(solve("barrier", TOO_FAR.formatted(2))))
                .containsExactly(Set.of("home<", "move[1]<", "move[2]<", "speed[1]<", "speed[2]<", "goal>"));
    }

    @Test
    void aHugeConflictIsGivenInPartAndSaidToBe() throws Exception {
        Diagnosis diagnosis = solve("barrier", TOO_FAR.formatted(1000)).diagnosis();
        assertThat(diagnosis.conflicts())
                .isNotEmpty()
                .allMatch(member -> !member.name().startsWith("w") && Double.isNaN(member.relaxation()));
        assertThat(diagnosis.advice()).contains("could not be isolated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier", "filtersqp"})
    void onlyTheVariablesThatRunAwayAreNamed(String profile) throws Exception {
        Result linear =
                solve(profile, "var x >= 0; var y; var idle >= 0; var z; minimize f: (z - 1)^2 - x; tie: y = -2 * x;");
        assertThat(linear.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(linear.diagnosis().runaways())
                .extracting(Diagnosis.Runaway::name)
                .containsExactly("y", "x");
        assertThat(linear.message()).endsWith("running away: y, x");
        Result steep = solve(profile, "var z; var x; maximize f: exp(x) - (z - 1)^2;");
        assertThat(steep.diagnosis().runaways())
                .extracting(Diagnosis.Runaway::name)
                .containsExactly("x");
    }

    @Test
    void anUndefinedModelNamesItsConstraintAndAsksForAnotherStart() throws Exception {
        Result result = solve("barrier", "var x >= -3, <= -1; minimize f: x^2; roots: sqrt(x) <= 1;");
        assertThat(result.message()).contains("roots", "sqrt");
        assertThat(result.diagnosis().advice()).contains("start and bounds", "defined");
    }

    @Test
    void aSolvedModelHasNoDiagnosis() throws Exception {
        assertThat(solve("barrier", "var x; minimize f: x^2;").diagnosis()).isEqualTo(Diagnosis.NONE);
    }

    @Test
    void whatAListenerThrowsIsTheCause() throws Exception {
        RuntimeException thrown = new IllegalStateException("no screen");
        Result result = tamis.solver("barrier")
                .solve(model("var x; minimize f: (x - 1)^4;"), Options.none(), iteration -> {
                    throw thrown;
                });
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.cause()).containsSame(thrown);
    }
}
