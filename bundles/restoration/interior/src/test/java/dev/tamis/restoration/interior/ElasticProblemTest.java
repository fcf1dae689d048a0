package dev.tamis.restoration.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import dev.tamis.testkit.TestModel;
import dev.tamis.testkit.TestRun;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ElasticProblemTest {
    private static final double PENALTY = 1000;
    private static final double BARRIER = 4;
    private static final double STEP = 1e-6;

    private final Problem elastic;

    ElasticProblemTest() {
        Problem original = TestModel.from(3, 0.5)
                .minimise("exp(x1)")
                .subjectTo("x1*x2", 1, 1)
                .subjectTo("sin(x2)", 2, TestModel.INFINITY)
                .subjectTo("x1 - x2^3", -TestModel.INFINITY, 1e9)
                .build();
        double[] values = new double[3];
        original.newEvaluator().values(original.start().x(), values);
        elastic = new ElasticProblem(new TestRun(original), original.start().x(), values, PENALTY, BARRIER);
    }

    @Test
    void startsFeasibleAndCentred() {
        double[] x = elastic.start().x();
        double[] values = new double[3];
        elastic.newEvaluator().values(x, values);
        assertThat(x).hasSize(6).startsWith(3, 0.5);
        assertThat(values[0]).isCloseTo(1, within(1e-14));
        assertThat(BARRIER / x[2] + BARRIER / x[3]).isCloseTo(2 * PENALTY, within(1e-9));
        assertThat(BARRIER / x[4] + BARRIER / (values[1] - 2)).isCloseTo(PENALTY, within(1e-9));
        assertThat(BARRIER / x[5] + BARRIER / (1e9 - values[2])).isCloseTo(PENALTY, within(1e-9));
    }

    @Test
    void chargesForElasticsAndForLeavingTheCentre() {
        double objective = elastic.newEvaluator().values(new double[] {6, 1.5, 1, 2, 3, 4}, new double[3]);
        assertThat(objective).isCloseTo(10 * PENALTY + Math.sqrt(BARRIER) / 2 * (1 + 1), within(1e-10));
    }

    @Property(seed = "3", tries = 20)
    void derivativesMatchDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(6).toArray();
        double[] along = random.doubles(6).toArray();
        double[] weights = random.doubles(3).toArray();
        double[] ahead = x.clone();
        double[] behind = x.clone();
        Vectors.addScaled(STEP, along, ahead);
        Vectors.addScaled(-STEP, along, behind);
        assertThat(Vectors.dot(gradient(x, weights), along))
                .isCloseTo((lagrangian(ahead, weights) - lagrangian(behind, weights)) / (2 * STEP), within(1e-5));

        double[] difference = gradient(ahead, weights);
        Vectors.addScaled(-1, gradient(behind, weights), difference);
        Vectors.scale(1 / (2 * STEP), difference);
        double[] hessian = new double[elastic.hessianPattern().size()];
        double[] product = new double[6];
        elastic.newEvaluator().hessian(x, 1, weights, hessian);
        SparseProducts.addSymmetric(1, elastic.hessianPattern(), hessian, along, product);
        assertThat(product).containsExactly(difference, within(1e-6));
        elastic.newEvaluator().hessianProduct(x, 1, weights, along, product);
        assertThat(product).containsExactly(difference, within(1e-6));
    }

    private double lagrangian(double[] x, double[] weights) {
        double[] values = new double[3];
        return elastic.newEvaluator().values(x, values) + Vectors.dot(weights, values);
    }

    private double[] gradient(double[] x, double[] weights) {
        double[] gradient = new double[6];
        double[] jacobian = new double[elastic.jacobianPattern().size()];
        elastic.newEvaluator().derivatives(x, gradient, jacobian);
        SparseProducts.addTransposed(1, elastic.jacobianPattern(), jacobian, weights, gradient);
        return gradient;
    }
}
