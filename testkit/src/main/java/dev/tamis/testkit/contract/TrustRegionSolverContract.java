package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.trustregion.QuadraticModel;
import dev.tamis.spi.trustregion.StepRequest;
import dev.tamis.spi.trustregion.StepRequest.Curvature;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import dev.tamis.spi.trustregion.TrustRegionSolverFactory;
import dev.tamis.spi.trustregion.TrustRegionStep;
import dev.tamis.spi.trustregion.TrustRegionStep.Ending;
import dev.tamis.testkit.TestContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every component of the role {@code trust-region} promises, judged by Moré and Sorensen's conditions. */
public abstract class TrustRegionSolverContract extends PluginContract<TrustRegionSolverFactory> {
    private static final int AMPLE = 1000;

    /** Override it to set options, or to give the parts that the component uses. */
    protected TestContext context() {
        return new TestContext();
    }

    /** A model whose norm has the diagonal matrix M = {@code metric}. */
    private record Model(double[] gradient, Matrix hessian, double[] metric) implements QuadraticModel {
        static Model random(Random random) {
            int order = 1 + random.nextInt(25);
            return new Model(
                    Matrices.vector(order, random),
                    Matrices.random(order, 3, 0, random),
                    random.doubles(order, 0.25, 4).toArray());
        }

        static Model diagonal(double[] gradient, double... diagonal) {
            Matrix.Builder hessian = new Matrix.Builder(diagonal.length);
            for (int i = 0; i < diagonal.length; i++) {
                hessian.add(i, i, diagonal[i]);
            }
            return new Model(gradient, hessian.build(), Vectors.filled(diagonal.length, 1));
        }

        @Override
        public void multiply(double[] vector, double[] product) {
            Vectors.copy(hessian.times(vector), product);
        }

        @Override
        public void precondition(double[] vector, double[] solution) {
            Arrays.setAll(solution, i -> vector[i] / metric[i]);
        }

        double value(double[] step) {
            return Vectors.dot(gradient, step) + Vectors.dot(step, hessian.times(step)) / 2;
        }

        double norm(double[] step) {
            return Math.sqrt(IntStream.range(0, step.length)
                    .mapToDouble(i -> metric[i] * step[i] * step[i])
                    .sum());
        }

        double cauchyValue(double radius) {
            double[] step = new double[gradient.length];
            precondition(gradient, step);
            double curvature = Vectors.dot(step, hessian.times(step));
            double unconstrained = curvature > 0 ? Vectors.dot(gradient, step) / curvature : Double.POSITIVE_INFINITY;
            Vectors.scale(-Math.min(unconstrained, radius / norm(step)), step);
            return value(step);
        }

        /** The least eigenvalue of H in the norm of M. */
        double leastEigenvalue() {
            double[] scale =
                    Arrays.stream(metric).map(entry -> 1 / Math.sqrt(entry)).toArray();
            return Arrays.stream(hessian.scaledBy(scale).eigenvalues()).min().orElseThrow();
        }
    }

    private TrustRegionSolver create() {
        return component().create(context());
    }

    private static StepRequest exact(double radius) {
        return new StepRequest(radius, 1e-10, AMPLE, Curvature.SEEK);
    }

    private static void assertTruthful(Model model, double radius, TrustRegionStep result, double[] step) {
        assertThat(model.norm(step))
                .isLessThanOrEqualTo(radius * (1 + 1e-6))
                .isCloseTo(result.norm(), within(1e-6 * radius));
        assertThat(result.modelChange()).isCloseTo(model.value(step), within(1e-6 * (1 + radius * radius)));
    }

    private static void assertGlobalMinimiser(Model model, double radius, TrustRegionStep result, double[] step) {
        assertThat(result.ending()).isEqualTo(Ending.CONVERGED);
        assertTruthful(model, radius, result, step);
        double[] residual = model.hessian().times(step);
        Arrays.setAll(
                residual, i -> residual[i] + result.multiplier() * model.metric()[i] * step[i] + model.gradient()[i]);
        assertThat(Vectors.normMax(residual)).as("(H + λM)s + g").isLessThan(1e-5 * (1 + radius));
        assertThat(result.multiplier()).as("λ").isGreaterThan(Math.max(0, -model.leastEigenvalue()) - 1e-5);
        assertThat(result.multiplier() * (radius - result.norm()))
                .as("λ times the slack")
                .isLessThan(1e-5 * (1 + radius));
    }

    @Test
    void findsTheGlobalMinimiserAndReentersForSmallerRadii() {
        TrustRegionSolver solver = create();
        Seeds.forEach(100, random -> {
            Model model = Model.random(random);
            double[] step = Vectors.filled(model.gradient().length, Double.NaN);
            assertGlobalMinimiser(model, 3, solver.solve(model, exact(3), step), step);
            for (double radius : new double[] {0.5, 0.01}) {
                assertGlobalMinimiser(model, radius, solver.reenter(exact(radius), step), step);
            }
        });
    }

    @Test
    void doesAsWellAsTheCauchyPointWithinAnyLimit() {
        Seeds.forEach(100, random -> {
            Model model = Model.random(random);
            int most = 1 + random.nextInt(3);
            double[] step = new double[model.gradient().length];
            TrustRegionStep result = create().solve(model, new StepRequest(2, 1e-10, most, Curvature.FOLLOW), step);
            assertTruthful(model, 2, result, step);
            assertThat(result.iterations()).isLessThanOrEqualTo(most);
            assertThat(model.value(step)).isLessThan(model.cauchyValue(2) + 1e-8);
        });
    }

    @Test
    void takesNewtonsStepWhenItFits() {
        double[] step = new double[3];
        TrustRegionStep result = create().solve(Model.diagonal(new double[] {1, -4, 2}, 1, 2, 4), exact(10), step);
        assertThat(step).containsExactly(new double[] {-1, 2, -0.5}, within(1e-8));
        assertThat(result.multiplier()).isZero();
        assertThat(result.isNonconvex()).isFalse();
    }

    @Test
    void seeksCurvatureThatTheGradientHides() {
        for (double slope : new double[] {1, 0}) {
            Model model = Model.diagonal(new double[] {slope, 0, slope}, 1, -2, 3);
            double[] step = new double[3];
            assertGlobalMinimiser(model, 2, create().solve(model, exact(2), step), step);
        }
    }

    @Test
    void reportsNegativeCurvatureWhenAsked() {
        Model model = Model.diagonal(new double[] {1, 1}, -2, 1);
        TrustRegionStep result =
                create().solve(model, new StepRequest(1, 1e-10, AMPLE, Curvature.REPORT), new double[2]);
        assertThat(result.ending()).isEqualTo(Ending.NEGATIVE_CURVATURE);
        assertThat(result.isNonconvex()).isTrue();
    }

    @Test
    void givesNoStepForAnUndefinedModel() {
        double[] step = {7, 7};
        TrustRegionStep result = create().solve(Model.diagonal(new double[] {1, 1}, Double.NaN, 1), exact(1), step);
        assertThat(result.ending()).isEqualTo(Ending.UNDEFINED);
        assertThat(Vectors.normMax(step)).isZero();
    }

    @Test
    void stopsWhenItIsTold() {
        TestContext context = context();
        TrustRegionSolver solver = component().create(context);
        context.requestStop();
        Model model = Model.diagonal(
                Vectors.filled(200, 1), new Random(1).doubles(200, 1e-3, 1e3).toArray());
        assertThat(solver.solve(model, exact(1e6), new double[200]).ending()).isEqualTo(Ending.INTERRUPTED);
    }
}
