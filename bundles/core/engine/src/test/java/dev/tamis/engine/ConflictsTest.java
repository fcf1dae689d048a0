package dev.tamis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Diagnosis.Conflict;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.spi.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random systems of whole-number inequalities, against Fourier–Motzkin elimination, which is exact for them. */
class ConflictsTest {
    private static final int VARIABLES = 3;

    @Test
    void aLinearConflictIsFoundFromAnyPointAndHasNoSpareMember() {
        Random random = new Random(7);
        int infeasible = 0;
        for (int trial = 0; trial < 300; trial++) {
            List<double[]> rows = new ArrayList<>();
            Quadratic problem = new Quadratic(1, new double[VARIABLES]);
            for (int i = 0; i < 8; i++) {
                double[] row =
                        random.ints(VARIABLES + 1, -4, 5).asDoubleStream().toArray();
                rows.add(row);
                problem.row(row[VARIABLES], Quadratic.INF, Arrays.copyOf(row, VARIABLES));
            }
            Arrays.setAll(problem.start, j -> 10 * random.nextGaussian());
            List<Conflict> members = conflictsAtStart(problem).stream()
                    .filter(member -> member.group() == 1 && !Double.isNaN(member.relaxation()))
                    .toList();
            assertThat(members.isEmpty()).as("trial " + trial).isEqualTo(isFeasible(rows));
            if (!members.isEmpty()) {
                infeasible++;
                assertIrreducible(members, rows);
            }
        }
        assertThat(infeasible).isBetween(100, 280);
    }

    @Test
    void aModelThatFailsDuringTheDiagnosisKeepsItsVerdict() {
        Quadratic problem = new Quadratic(1, 0) {
            private int evaluators;

            @Override
            public Evaluator newEvaluator() {
                if (evaluators++ > 0) {
                    throw new IllegalStateException("one evaluator only");
                }
                return super.newEvaluator();
            }
        }.bound(0, 0, 1).row(2, 3, 1);
        Result result = claimInfeasible(problem);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.diagnosis().conflicts()).isEmpty();
        assertThat(result.diagnosis().advice()).contains("most violated");
    }

    private static void assertIrreducible(List<Conflict> members, List<double[]> rows) {
        List<double[]> system =
                members.stream().map(member -> rows.get(member.index())).toList();
        assertThat(isFeasible(system)).isFalse();
        for (int k = 0; k < system.size(); k++) {
            assertThat(isFeasible(relaxed(system, k, 1.001 * members.get(k).relaxation())))
                    .isTrue();
            assertThat(isFeasible(relaxed(system, k, 0.999 * members.get(k).relaxation())))
                    .isFalse();
        }
    }

    private static List<double[]> relaxed(List<double[]> system, int row, double amount) {
        List<double[]> copy = system.stream().map(double[]::clone).toList();
        copy.get(row)[VARIABLES] -= amount;
        return copy;
    }

    private static List<Conflict> conflictsAtStart(Problem problem) {
        return claimInfeasible(problem).diagnosis().conflicts();
    }

    private static Result claimInfeasible(Problem problem) {
        return Rig.solve(
                problem,
                context ->
                        new Outcome(Status.INFEASIBLE, context.run().problem().start(), "claimed"));
    }

    /** Each row holds a and b of a·x ≥ b. */
    private static boolean isFeasible(List<double[]> system) {
        List<double[]> rows = system;
        for (int j = 0; j < VARIABLES; j++) {
            rows = eliminate(rows, j);
        }
        return rows.stream().allMatch(row -> row[VARIABLES] <= 0);
    }

    private static List<double[]> eliminate(List<double[]> rows, int j) {
        List<double[]> left =
                new ArrayList<>(rows.stream().filter(row -> row[j] == 0).toList());
        for (double[] rising : rows) {
            for (double[] falling : rows) {
                if (rising[j] > 0 && falling[j] < 0) {
                    double[] sum = new double[VARIABLES + 1];
                    Arrays.setAll(sum, k -> rising[j] * falling[k] - falling[j] * rising[k]);
                    left.add(sum);
                }
            }
        }
        return left;
    }
}
