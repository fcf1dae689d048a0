package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.hessian.Linearisation;
import dev.tamis.testkit.TestContext;
import dev.tamis.testkit.TestModel;
import dev.tamis.testkit.TestRun;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;

/** What every component of the role {@code hessian} promises, be it exact or a model. */
public abstract class HessianContract extends PluginContract<HessianFactory> {
    /** With the weight 1 on its constraint, its Lagrangian is convex with or without the objective. */
    private static final Problem BOWL = TestModel.from(0, 0, 0)
            .minimise("x1^2 + x1 * x2 / 2 + x2^2 / 2 + x3^2 / 4")
            .subjectTo("x1^2 / 2 + x2^2 / 2 + x2 * x3 / 4 + x3^2", 0, 1)
            .build();

    private static final Problem WAVES = TestModel.from(0, 0, 0)
            .minimise("sin(3 * x1) * x2 - x3^2")
            .subjectTo("x1 * x2 * x3", 0, 1)
            .build();

    /** Override it to set options, or to give the parts that the component uses. */
    protected TestContext context() {
        return new TestContext();
    }

    private Hessian create(HessianFactory factory, Problem problem) {
        return factory.create(context().withRun(new TestRun(problem)));
    }

    /** Afterwards it spoils the arrays, as a driver that reuses them would. */
    private static boolean update(Hessian hessian, Problem problem, double objectiveWeight, double... point) {
        double[] x = point.clone();
        double[] weights = {1};
        double[] gradient = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        problem.newEvaluator().derivatives(x, gradient, jacobian);
        Vectors.scale(objectiveWeight, gradient);
        boolean isDefined = hessian.update(new Linearisation(x, objectiveWeight, weights, gradient, jacobian));
        Stream.of(x, weights, gradient, jacobian).forEach(array -> Arrays.fill(array, Double.NaN));
        return isDefined;
    }

    private static DMatrixRMaj dense(Hessian hessian) {
        DMatrixRMaj sum = new Matrix(hessian.pattern(), hessian.values()).dense();
        for (double[] vector : hessian.added()) {
            CommonOps_DDRM.multAddTransB(1, new DMatrixRMaj(vector), new DMatrixRMaj(vector), sum);
        }
        for (double[] vector : hessian.subtracted()) {
            CommonOps_DDRM.multAddTransB(-1, new DMatrixRMaj(vector), new DMatrixRMaj(vector), sum);
        }
        return sum;
    }

    @Test
    void keepsOneLowerTriangleAndOneRank() {
        Hessian hessian = create(component(), WAVES);
        Sparsity pattern = hessian.pattern();
        int[] indices = pattern.indices().clone();
        assertThat(pattern.rows()).isEqualTo(3);
        for (int row = 0; row < 3; row++) {
            int[] columns = Arrays.copyOfRange(indices, pattern.starts()[row], pattern.starts()[row + 1]);
            assertThat(columns).isSorted().doesNotHaveDuplicates();
            assertThat(Arrays.stream(columns).max().orElse(0)).isLessThanOrEqualTo(row);
        }
        List<Integer> rank = List.of(hessian.added().length, hessian.subtracted().length);
        Seeds.forEach(30, random -> {
            assertThat(update(hessian, WAVES, 1, Matrices.vector(3, random))).isTrue();
            assertThat(hessian.pattern().indices()).isEqualTo(indices);
            assertThat(hessian.values()).hasSize(indices.length);
            assertThat(List.of(hessian.added().length, hessian.subtracted().length))
                    .isEqualTo(rank);
            assertThat(Vectors.isFinite(dense(hessian).data))
                    .as("the matrix is finite")
                    .isTrue();
        });
    }

    @Test
    void matchesTheLagrangianAlongTheLastStep() {
        for (double objectiveWeight : new double[] {1, 0}) {
            Seeds.forEach(20, random -> {
                Hessian hessian = create(component(), BOWL);
                double[] x = new double[3];
                double[] step = new double[3];
                for (int iterate = 0; iterate < 12; iterate++) {
                    step = Matrices.vector(3, random);
                    Vectors.addScaled(1, step, x);
                    update(hessian, BOWL, objectiveWeight, x);
                }
                DMatrixRMaj error = Dense.hessian(BOWL, x, objectiveWeight, 1);
                CommonOps_DDRM.subtractEquals(error, dense(hessian));
                assertThat(CommonOps_DDRM.mult(error, new DMatrixRMaj(step), new DMatrixRMaj(3, 1)).data)
                        .containsExactly(new double[3], within(1e-6));
            });
        }
    }

    @Test
    void isPositiveDefiniteIfConvexifyingChangesIt() {
        Hessian hessian = create(component(), WAVES);
        Seeds.forEach(30, random -> {
            update(hessian, WAVES, 1, Matrices.vector(3, random));
            DMatrixRMaj before = dense(hessian);
            if (hessian.convexify()) {
                assertThat(MatrixFeatures_DDRM.isPositiveDefinite(dense(hessian)))
                        .isTrue();
            } else {
                assertThat(dense(hessian).data).isEqualTo(before.data);
            }
        });
    }

    @Test
    void survivesAStepOfZeroAndAReset() {
        Hessian hessian = create(component(), BOWL);
        for (double x1 : new double[] {0, 1, 1, 1}) {
            assertThat(update(hessian, BOWL, 1, x1, 2, 3)).isTrue();
            assertThat(Vectors.isFinite(dense(hessian).data)).isTrue();
        }
        hessian.reset();
        assertThat(hessian.reset()).as("a second reset has something to forget").isFalse();
        assertThat(update(hessian, BOWL, 1, 2, 2, 2)).isTrue();
        assertThat(MatrixFeatures_DDRM.isPositiveDefinite(dense(hessian))).isTrue();
    }

    @Test
    void neverPassesOffAnUndefinedMatrix() {
        Problem cusp =
                TestModel.from(1).minimise("x1^1.5").subjectTo("x1", 0, 1).build();
        Hessian hessian = create(component(), cusp);
        assertThat(update(hessian, cusp, 1, 1)).isTrue();
        assertThat(!update(hessian, cusp, 1, 0) || Vectors.isFinite(dense(hessian).data))
                .isTrue();
        assertThat(update(hessian, cusp, 1, 4)).isTrue();
        assertThat(dense(hessian).get(0)).isPositive().isFinite();
    }

    @Test
    void makesPartsThatShareNothing() {
        HessianFactory factory = component();
        Hessian hessian = create(factory, WAVES);
        Hessian sibling = create(factory, WAVES);
        Hessian alone = create(component(), WAVES);
        Seeds.forEach(10, random -> {
            double[] x = Matrices.vector(3, random);
            update(alone, WAVES, 1, x);
            double[] expected = dense(alone).data;
            update(hessian, WAVES, 1, x);
            update(sibling, WAVES, 1, Matrices.vector(3, random));
            assertThat(dense(hessian).data).isEqualTo(expected);
        });
    }
}
