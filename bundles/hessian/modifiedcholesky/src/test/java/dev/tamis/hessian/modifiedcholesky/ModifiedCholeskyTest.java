package dev.tamis.hessian.modifiedcholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.Linearisation;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.subproblem.ldl.SparseLdl;
import dev.tamis.testkit.TestContext;
import dev.tamis.testkit.TestModel;
import dev.tamis.testkit.TestRun;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class ModifiedCholeskyTest {
    @Property(tries = 60, seed = "1")
    void anyMatrixBecomesPositiveDefiniteByAChangeOfItsOwnSize(
            @ForAll @IntRange(min = 2, max = 45) int order,
            @ForAll @IntRange(min = 1, max = 10) int tenths,
            @ForAll long seed) {
        Random random = new Random(seed);
        TestModel model = TestModel.from(new double[order]).minimise("x1 * x2");
        for (int i = 1; i <= order; i++) {
            for (int j = 1; j <= i; j++) {
                if (random.nextInt(10) < tenths) {
                    model.minimise(String.format(Locale.ROOT, "%.3f * x%d * x%d", random.nextGaussian(), i, j));
                }
            }
        }
        Hessian hessian = hessian(model, new TestContext());
        double[] before = eigenvalues(hessian);

        hessian.convexify();

        double[] after = eigenvalues(hessian);
        assertThat(after[0]).isPositive();
        assertThat(after[order - 1]).isLessThan(1e3 * order * Vectors.normMax(before));
    }

    @Test
    void aPositiveDefiniteMatrixIsLeftAlone() {
        Hessian hessian = hessian(TestModel.from(0, 0).minimise("x1^2 + x1 * x2 + 3 * x2^2"), new TestContext());
        assertThat(hessian.convexify()).isFalse();
        assertThat(hessian.values()).containsExactly(2, 1, 6);
    }

    @Test
    void theNegativeEigenvalueOfATwoByTwoPivotIsReflected() {
        Hessian hessian = hessian(TestModel.from(0, 0).minimise("x1 * x2"), new TestContext());
        assertThat(hessian.convexify()).isTrue();
        assertThat(hessian.values()).containsExactly(new double[] {1, 0, 1}, within(1e-14));
    }

    @Test
    void thePapersRuleRaisesItToDelta() {
        TestContext context = new TestContext()
                .with(ModifiedCholeskyFactory.REFLECT, "false")
                .with(ModifiedCholeskyFactory.LEAST_EIGENVALUE, "0.01");
        Hessian hessian = hessian(TestModel.from(0, 0).minimise("x1 * x2"), context);
        hessian.convexify();
        assertThat(eigenvalues(hessian)).containsExactly(new double[] {0.01, 1}, within(1e-14));
    }

    private static Hessian hessian(TestModel model, TestContext context) {
        Problem problem = model.build();
        Hessian hessian = new ModifiedCholeskyFactory()
                .create(context.withRun(new TestRun(problem)).with(LinearSolverFactory.ROLE, new SparseLdl()));
        double[] x = problem.start().x();
        assertThat(hessian.update(new Linearisation(x, new double[0], x, new double[0])))
                .isTrue();
        return hessian;
    }

    private static double[] eigenvalues(Hessian hessian) {
        Sparsity pattern = hessian.pattern();
        DMatrixRMaj matrix = new DMatrixRMaj(pattern.rows(), pattern.rows());
        for (int row = 0; row < pattern.rows(); row++) {
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                matrix.set(row, pattern.indices()[k], hessian.values()[k]);
                matrix.set(pattern.indices()[k], row, hessian.values()[k]);
            }
        }
        var decomposition = DecompositionFactory_DDRM.eig(pattern.rows(), false, true);
        assertThat(decomposition.decompose(matrix)).isTrue();
        return IntStream.range(0, pattern.rows())
                .mapToDouble(i -> decomposition.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }
}
