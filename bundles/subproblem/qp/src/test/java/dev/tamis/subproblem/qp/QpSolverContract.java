package dev.tamis.subproblem.qp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.Activity;
import dev.tamis.spi.qp.QpSequence;
import dev.tamis.spi.qp.QpSolution;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.subproblem.qp.RandomQp.Curvature;
import dev.tamis.testkit.TestContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What every component of the role promises. */
abstract class QpSolverContract {
    private static final int SEEDS = Integer.getInteger("qp.seeds", 120);

    final TestContext context = new TestContext().with(LinearSolverFactory.ROLE, new AutoLdl());

    abstract QpSolverFactory component();

    final QpSequence prepare(DenseQp qp) {
        return qp.prepare(component().create(context));
    }

    /** Half of the programmes are degenerate, and a few are large enough for sparse factors and block pivots. */
    private void forEachSeed(BiConsumer<RandomQp, Curvature> check) {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                int mostVariables = seed % 11 == 0 ? 100 : seed % 3 == 0 ? 25 : 8;
                check.accept(
                        new RandomQp(seed, mostVariables, seed / 4 % 2 == 1),
                        List.of(Curvature.values()).get(seed % 4));
            } catch (AssertionError failure) {
                failures.add("seed " + seed + ": "
                        + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
            }
        }
        assertThat(failures.size())
                .withFailMessage(() -> failures.size() + " failures\n"
                        + failures.stream().limit(8).collect(Collectors.joining("\n")))
                .isZero();
    }

    private void assertSolves(DenseQp qp, QpSequence sequence) {
        new Conditions(qp, qp.solve(sequence)).assertLocalMinimiser();
    }

    @Test
    void findsLocalMinimisers() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.feasible(curvature);
            assertSolves(qp, prepare(qp));
        });
    }

    @Test
    void copesWithBadlyScaledRows() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.feasible(curvature);
            random.scaleRows(qp);
            assertSolves(qp, prepare(qp));
        });
    }

    @Test
    void takesTinyStepsAccurately() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.feasible(curvature);
            Vectors.scale(1e-11, qp.lower());
            Vectors.scale(1e-11, qp.upper());
            assertSolves(qp, prepare(qp));
        });
    }

    @Test
    void startsFromAnyGuess() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.feasible(curvature);
            QpSequence sequence = prepare(qp);
            sequence.startFrom(random.guess(qp));
            assertSolves(qp, sequence);
        });
    }

    @Test
    void followsASequence() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.feasible(curvature);
            QpSequence sequence = prepare(qp);
            for (double change : new double[] {0, 1, 0.1, 1e-3}) {
                random.perturb(qp, change);
                qp.setMatrices(sequence);
                assertSolves(qp, sequence);
            }
        });
    }

    @Test
    void provesInfeasibilityAndThenSolvesThePhaseOneProgramme() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.infeasible(curvature);
            QpSequence sequence = prepare(qp);
            QpSolution solution = qp.solve(sequence);
            new Conditions(qp, solution).assertLeastViolation();
            Arrays.fill(qp.gradient(), 0);
            for (int i = qp.variables(); i < qp.size(); i++) {
                Activity state = solution.workingSet().rows()[i - qp.variables()];
                if (state.isViolated()) {
                    Vectors.addScaled(state == Activity.BELOW ? -1 : 1, qp.normal(i), qp.gradient());
                    qp.lower()[i] = Double.NEGATIVE_INFINITY;
                    qp.upper()[i] = Double.POSITIVE_INFINITY;
                }
            }
            assertSolves(qp, sequence);
        });
    }

    @Test
    void tellsUnboundedFromInfeasible() {
        forEachSeed((random, curvature) -> {
            DenseQp qp = random.unbounded(curvature);
            QpSolution solution = qp.solve(prepare(qp));
            assertThat(solution.kind()).isEqualTo(QpSolution.Kind.UNBOUNDED);
            new Conditions(qp, solution).assertFeasible();
        });
    }
}
