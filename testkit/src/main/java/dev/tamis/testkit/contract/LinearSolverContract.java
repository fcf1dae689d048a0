package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.linear.Factored.Abandoned;
import dev.tamis.spi.linear.Factored.Inertia;
import dev.tamis.spi.linear.Factorisation;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.testkit.TestContext;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** What every component of the role {@code linear} promises, judged by dense EJML and by matrices whose inertia is known. */
public abstract class LinearSolverContract extends PluginContract<LinearSolverFactory> {
    private static final int ANY = Integer.MAX_VALUE;

    /** Override it to set options. */
    protected TestContext context() {
        return new TestContext();
    }

    private Factorisation analyse(Matrix matrix, TestContext context) {
        return component().create(context).analyse(matrix.lower());
    }

    private Factorisation analyse(Matrix matrix) {
        return analyse(matrix, context());
    }

    /** Checks the inertia, and the residual for a right side in the range of the matrix. */
    private static double[] check(Factorisation factors, Matrix matrix, Inertia inertia) {
        assertThat(factors.factor(matrix.values(), ANY)).isEqualTo(inertia);
        double[] right = matrix.times(Matrices.vector(matrix.rows(), new Random(1)));
        double[] solution = new double[matrix.rows()];
        assertThat(factors.solveRefined(right, solution, 1e-12)).isLessThan(1e-11);
        assertThat(matrix.times(solution)).containsExactly(right, within(1e-9 * (1 + Vectors.normMax(right))));
        return solution;
    }

    private void check(Matrix matrix, Inertia inertia) {
        check(analyse(matrix), matrix, inertia);
    }

    @Property(tries = 300, seed = "1")
    void agreesWithDenseEigenvaluesAndSolutions(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix matrix = Matrices.random(1 + random.nextInt(120), 1 + random.nextInt(5), random.nextDouble(), random);
        double[] eigenvalues = matrix.eigenvalues();
        Assume.that(Arrays.stream(eigenvalues).allMatch(value -> Math.abs(value) > 1e-5));
        int negative =
                (int) Arrays.stream(eigenvalues).filter(value -> value < 0).count();
        Factorisation factors = analyse(matrix);
        check(factors, matrix, new Inertia(matrix.rows() - negative, negative, 0));

        double[] x = Matrices.vector(matrix.rows(), random);
        DMatrixRMaj expected = new DMatrixRMaj(matrix.rows(), 1);
        CommonOps_DDRM.solve(matrix.dense(), new DMatrixRMaj(x), expected);
        factors.solve(x);
        assertThat(x).containsExactly(expected.data, within(1e-6 * Vectors.normMax(expected.data)));
    }

    @Property(tries = 200, seed = "2")
    void countsDependentConstraintsAsZero(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 2 + random.nextInt(80);
        int independent = 1 + random.nextInt(variables);
        int dependent = 1 + random.nextInt(3);
        Matrix matrix = Matrices.saddle(variables, independent, dependent, random);
        Factorisation factors = analyse(matrix);
        check(factors, matrix, new Inertia(variables, independent, dependent));
        Matrix regularised = matrix.withDiagonal(variables, matrix.rows(), -1e-8);
        check(factors, regularised, new Inertia(variables, independent + dependent, 0));
    }

    @Property(tries = 100, seed = "3")
    void findsDependentEquationsWithoutAHessian(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 2 + random.nextInt(60);
        Matrix saddle = Matrices.saddle(variables, variables - 1, 1, random);
        Arrays.fill(saddle.values(), 0, saddle.lower().starts()[variables], 0);
        check(saddle, new Inertia(variables - 1, variables - 1, 2));
    }

    @Property(tries = 200, seed = "4")
    void keepsTheInertiaOfBadlyScaledMatrices(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 2 + random.nextInt(80);
        int constraints = 1 + random.nextInt(variables);
        double[] scale = random.doubles(variables + constraints, -6, 6)
                .map(power -> Math.pow(10, power))
                .toArray();
        Matrix matrix = Matrices.saddle(variables, constraints, 0, random).scaledBy(scale);
        assertThat(analyse(matrix).factor(matrix.values(), ANY)).isEqualTo(new Inertia(variables, constraints, 0));
    }

    @Property(tries = 200, seed = "5")
    void keepsTheInertiaUnderExtremeBarrierTerms(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 2 + random.nextInt(80);
        int constraints = 1 + random.nextInt(variables);
        Matrix matrix = Matrices.saddle(variables, constraints, 0, random);
        Factorisation factors = analyse(matrix);
        factors.factor(matrix.values(), ANY);
        for (int row = 0; row < matrix.rows(); row++) {
            double term = Math.pow(10, random.nextDouble(-20, 20));
            matrix.values()[matrix.lower().starts()[row + 1] - 1] += row < variables ? term : -term;
        }
        assertThat(factors.factor(matrix.values(), ANY)).isEqualTo(new Inertia(variables, constraints, 0));
    }

    @Test
    void takesATinyPivotThatNoCancellationMade() {
        // Two constraints differ only in a variable that is held hard at a bound.
        Matrix matrix = new Matrix.Builder(4)
                .add(1, 1, 1e20)
                .add(2, 0, 1)
                .add(3, 0, 1)
                .add(3, 1, 1)
                .build();
        assertThat(analyse(matrix).factor(matrix.values(), ANY)).isEqualTo(new Inertia(2, 2, 0));
    }

    @Test
    void solvesStructuredSystems() {
        check(Matrices.gridEquations(18, 2, 0), new Inertia(324, 324, 0));
        check(Matrices.gridEquations(7, 3, 1), new Inertia(343, 343, 0));
        check(Matrices.arrow(600, 12, new Random(1)), new Inertia(600, 12, 0));
        check(Matrices.tall(30, 600, new Random(1)), new Inertia(30, 600, 0));
    }

    @Test
    void followsAHessianThatVanishes() {
        Matrix matrix = Matrices.gridEquations(18, 2, 1);
        Factorisation factors = analyse(matrix);
        for (int vanished : new int[] {0, 60, 324, 0}) {
            check(factors, matrix.withDiagonal(0, vanished, 0), new Inertia(324, 324, 0));
        }
    }

    @Test
    void handlesEmptyAndZeroMatrices() {
        check(new Matrix.Builder(0).build(), new Inertia(0, 0, 0));
        Matrix matrix = new Matrix.Builder(40).add(1, 1, -2).add(3, 2, 0).build();
        Factorisation factors = analyse(matrix);
        assertThat(factors.factor(matrix.values(), ANY)).isEqualTo(new Inertia(0, 1, 39));
        double[] x = Vectors.filled(40, 1);
        factors.solve(x);
        assertThat(x[1]).isEqualTo(-0.5);
        assertThat(Vectors.norm1(x)).isEqualTo(0.5);
        assertThat(factors.solveRefined(new double[40], x, 1e-10)).isZero();
        assertThat(factors.solveRefined(Vectors.filled(40, 1), x, 1e-10)).isEqualTo(1 / 1.5);
        assertThat(factors.solveRefined(Vectors.filled(40, Double.NaN), x, 1e-10))
                .isInfinite();
    }

    @Test
    void givesUpAndRecovers() {
        Matrix matrix = Matrices.gridEquations(12, 2, 1);
        TestContext context = context();
        Factorisation factors = analyse(matrix, context);
        assertThat(factors.factor(matrix.values(), 3)).isIn(Abandoned.TOO_MANY_NEGATIVE, new Inertia(144, 144, 0));
        assertThat(factors.factor(matrix.withDiagonal(5, 6, Double.NaN).values(), ANY))
                .isEqualTo(Abandoned.NOT_FINITE);
        assertThat(factors.factor(matrix.values(), 144)).isEqualTo(new Inertia(144, 144, 0));
        check(factors, matrix, new Inertia(144, 144, 0));
        context.requestStop();
        assertThat(factors.factor(matrix.values(), ANY)).isEqualTo(Abandoned.STOPPED);
    }

    @Test
    void tightensInAFewSteps() {
        Matrix matrix = Matrices.saddle(200, 150, 0, new Random(1));
        Factorisation factors = analyse(matrix);
        int steps = 0;
        while (steps < 10 && factors.tighten()) {
            check(factors, matrix, new Inertia(200, 150, 0));
            steps++;
        }
        assertThat(steps).isLessThan(10);
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Matrix matrix = Matrices.gridEquations(9, 3, 1e-7);
        Inertia inertia = new Inertia(729, 729, 0);
        double[] alone = check(analyse(matrix), matrix, inertia);
        for (int threads : new int[] {2, 5}) {
            assertThat(check(analyse(matrix, context().withThreads(threads)), matrix, inertia))
                    .isEqualTo(alone);
        }
    }
}
