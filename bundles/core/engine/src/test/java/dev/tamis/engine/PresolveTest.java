package dev.tamis.engine;

import static dev.tamis.engine.Quadratic.INF;
import static dev.tamis.engine.Rig.array;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Scaling;
import dev.tamis.api.Status;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PresolveTest {
    /** One Newton step on the KKT system, which solves a quadratic problem with equalities alone. */
    private static Outcome newton(Context context) {
        Problem problem = context.run().problem();
        Evaluator evaluator = context.run().evaluator();
        int n = problem.variables();
        int m = problem.constraints();
        double[] x = problem.start().x().clone();
        double[] values = new double[m];
        double[] gradient = new double[n];
        double[] jacobian = new double[m * n];
        double[] diagonal = new double[problem.hessianPattern().size()];
        double[] product = new double[n];
        evaluator.values(x, values);
        evaluator.derivatives(x, gradient, jacobian);
        evaluator.hessian(x, 1, new double[m], diagonal);
        evaluator.hessianProduct(x, 1, new double[m], Vectors.filled(n, 1), product);
        assertThat(product).containsExactly(diagonal, within(1e-9));
        DMatrixRMaj matrix = new DMatrixRMaj(n + m, n + m);
        DMatrixRMaj side = new DMatrixRMaj(n + m, 1);
        for (int j = 0; j < n; j++) {
            matrix.set(j, j, diagonal[j]);
            side.set(j, -gradient[j]);
            for (int i = 0; i < m; i++) {
                matrix.set(n + i, j, jacobian[i * n + j]);
                matrix.set(j, n + i, -jacobian[i * n + j]);
                side.set(n + i, problem.constraintBounds().lower()[i] - values[i]);
            }
        }
        DMatrixRMaj step = new DMatrixRMaj(n + m, 1);
        assertThat(CommonOps_DDRM.solve(matrix, side, step)).isTrue();
        Arrays.setAll(x, j -> x[j] + step.get(j));
        return new Outcome(Status.OPTIMAL, new Point(x, Arrays.copyOfRange(step.data, n, n + m), new double[n]), "");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "-1, false", "1, true", "-1, true"})
    void mapsTheAnswerBackThroughRemovalsScalingAndSense(int sense, boolean ownScaling) {
        Quadratic problem = new Quadratic(sense * 1000, 0, 0, 0)
                .bound(1, 2, 2)
                .row(-1e20, 1e19, 1, 2, 3)
                .row(8, 8, 1, 1, 1)
                .row(0, 5, 0, 1, 0)
                .row(4000, 4000, 500, 500, 500);
        problem.start[0] = 7;
        problem.maximises = sense < 0;
        problem.scaling = ownScaling ? new Scaling(0.3, array(7, 2, 0.1), array(1, 2, 3, 0.01)) : null;
        Result result = Rig.solve(problem, PresolveTest::newton);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.point().x()).containsExactly(array(3, 2, 3), within(1e-9));
        assertThat(result.objective()).isCloseTo(sense * 11000, within(1e-6));
        assertThat(result.point().constraintDuals()).containsExactly(array(0, 0, 0, sense * 6), within(1e-9));
        assertThat(result.point().boundDuals()).containsExactly(array(0, sense * -1000, 0), within(1e-6));
        assertThat(Rig.seen(problem).variableName(1)).isEqualTo("x[3]");
        assertThat(Rig.seen(problem).constraintName(0)).isEqualTo("c[4]");
        assertThat(Rig.seen(problem, "presolve=no").constraints()).isEqualTo(3);
    }

    @Property(tries = 100, seed = "1")
    void surplusEqualitiesFallToTheRank(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(6);
        int rank = 1 + random.nextInt(n);
        DMatrixRMaj left = new DMatrixRMaj(
                n + 3,
                rank,
                true,
                random.ints((n + 3L) * rank, -3, 4).asDoubleStream().toArray());
        DMatrixRMaj right = new DMatrixRMaj(
                rank,
                n,
                true,
                random.ints((long) rank * n, -3, 4).asDoubleStream().toArray());
        DMatrixRMaj matrix = CommonOps_DDRM.mult(left, right, null);
        double[] solution = random.doubles(n).toArray();
        Quadratic problem = new Quadratic(1, new double[n]);
        for (int i = 0; i < matrix.numRows; i++) {
            double[] row = Arrays.copyOfRange(matrix.data, i * n, (i + 1) * n);
            problem.row(Vectors.dot(row, solution), Vectors.dot(row, solution), row);
        }
        // A row on one variable fixes it, and then no rank is left to compare.
        Assume.that(problem.rows.stream()
                .allMatch(row -> Arrays.stream(row).filter(entry -> entry != 0).count() != 1));
        int kept = Rig.seen(problem).constraints();
        assertThat(kept).isBetween(MatrixFeatures_DDRM.rank(matrix, 1e-9), n);
    }

    @Test
    void keepsWhatIsOnlyNearlyImpliedOrContradicts() {
        assertThat(Rig.seen(new Quadratic(1, 0, 0).row(1, 1, 1, 1).row(1, 1, 1, 1 + 1e-9))
                        .constraints())
                .isEqualTo(2);
        assertThat(Rig.seen(new Quadratic(1, 0, 0)
                                .row(0, 0, 1, -1)
                                .row(3, 3, 1, 2)
                                .row(4, 4, 2, 1))
                        .constraints())
                .isEqualTo(3);
        assertThat(Rig.seen(new Quadratic(1, 0, 0)
                                .row(0, 0, 1, -1)
                                .row(3, 3, 1, 2)
                                .row(3, 3, 2, 1))
                        .constraints())
                .isEqualTo(2);
    }

    static Stream<Arguments> decided() {
        return Stream.of(
                Arguments.of(new Quadratic(1, 0, 0).bound(1, 2, 1), Status.INFEASIBLE, "variable x[2]"),
                Arguments.of(new Quadratic(1, 0).row(2, 1, 1), Status.INFEASIBLE, "constraint c[1]"),
                Arguments.of(new Quadratic(1, 0, 0).bound(0, 1, 1).row(2, INF, 1, 0), Status.INFEASIBLE, "c[1]"),
                Arguments.of(
                        new Quadratic(1, 0, 0).row(1, 1, 1, 3).row(1, 1, -0.1, -0.3),
                        Status.INFEASIBLE,
                        "c[1] and c[2]"),
                Arguments.of(new Quadratic(1, 0).bound(0, Double.NaN, 1), Status.ERROR, "x[1]"),
                Arguments.of(new Quadratic(1, 5).bound(0, 1, 1).row(0, 3, 2), Status.OPTIMAL, "fixed"));
    }

    @ParameterizedTest
    @MethodSource("decided")
    void needsNoDriver(Problem problem, Status status, String named) {
        Result result = Rig.solve(problem, context -> {
            throw new IllegalStateException("the driver ran");
        });
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.message()).contains(named);
    }

    @Test
    void scalesByTheGradientWithinTheBounds() {
        Quadratic problem = new Quadratic(1, 0)
                .bound(0, 400, INF)
                .row(1, INF, 1000)
                .row(1, INF, 1e12)
                .row(1, INF, 100)
                .opaque();
        Problem seen = Rig.seen(problem);
        assertThat(seen.constraintBounds().lower()).containsExactly(0.1, 1e-8, 1);
        assertThat(seen.newEvaluator().values(array(400), new double[3])).isEqualTo(80000 / 4.0);
        assertThat(Rig.seen(problem, "scaling=none").newEvaluator()).isSameAs(problem);
    }

    @Test
    void leavesAWellScaledModelAlone() {
        Quadratic problem = new Quadratic(1, 2, -3).bound(0, 0, 50).row(1, 40, 3, 0.2);
        problem.start[1] = 20;
        assertThat(Rig.seen(problem).newEvaluator()).isSameAs(problem);
    }

    @Test
    void scalesVariablesByTheirStartsAndTinyFunctionsUp() {
        Quadratic problem = new Quadratic(0, 0x1p-50, 0x1p-10).row(0x1p-40, INF, 0x1p-60, 0x1p-20);
        problem.start[0] = 0x1p20;
        problem.start[1] = 0x1p-20;
        Problem seen = Rig.seen(problem);
        double[] row = new double[1];
        assertThat(seen.start().x()).containsExactly(1, 1);
        assertThat(seen.newEvaluator().values(array(1, 1), row)).isEqualTo(1);
        assertThat(row).containsExactly(1);
    }

    @Test
    void aHugeNumberIsNoBoundOnlyOnItsOpenSide() {
        Quadratic problem = new Quadratic(1, 0, 0)
                .bound(0, -1e20, 1e20)
                .row(2e19, 2e19, 1, 1)
                .row(3e19, 1e30, 1, 2);
        Problem seen = Rig.seen(problem, "scaling=none");
        assertThat(seen.variableBounds().lower()).containsExactly(-INF, -INF);
        assertThat(seen.constraintBounds().lower()).containsExactly(2e19, 3e19);
        assertThat(seen.constraintBounds().upper()).containsExactly(2e19, INF);
    }

    @Test
    void scalesJustInsideABoundAtWhichTheGradientIsUndefined() {
        Quadratic problem = new Quadratic(0, 1) {
            @Override
            public void derivatives(double[] x, double[] gradient, double[] jacobian) {
                gradient[0] = 8 / x[0];
            }
        }.bound(0, 0, INF);
        assertThat(Rig.seen(problem).newEvaluator().values(array(1), new double[0]))
                .isCloseTo(100 / 800.0, within(1e-15));
    }
}
