package dev.tamis.model.callback;

import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Hessian of the Lagrangian, from its callback or by coloured differences of the first derivatives. */
final class SecondDerivatives {
    /** Errors in the Hessian only slow the last iterations a little. */
    private static final double ACCURACY = 1e-4;

    private final Calls calls;
    private final double[] values;
    private final double[] x;
    private final double[] weights;
    private final @Nullable Differenced differenced;
    private double objectiveWeight = Double.NaN;

    SecondDerivatives(CallbackProblem problem, Calls calls) {
        this.calls = calls;
        values = new double[problem.hessianPattern().size()];
        x = new double[problem.variables()];
        weights = new double[problem.constraints()];
        differenced = problem.callbacks().hessian() == null ? new Differenced(problem) : null;
    }

    /** The entries, in an array that is reused. */
    double[] at(double[] point, double newObjectiveWeight, double[] newWeights) {
        if (newObjectiveWeight != objectiveWeight || !Arrays.equals(point, x) || !Arrays.equals(newWeights, weights)) {
            objectiveWeight = Double.NaN;
            System.arraycopy(point, 0, x, 0, x.length);
            System.arraycopy(newWeights, 0, weights, 0, weights.length);
            if (differenced == null) {
                calls.hessian(x, newObjectiveWeight, weights, values);
            } else {
                differenced.write(newObjectiveWeight);
            }
            objectiveWeight = newObjectiveWeight;
        }
        return values;
    }

    private final class Differenced {
        private final Sparsity jacobianPattern;
        private final int[] positions;
        private final Differences differences;
        private final double[] jacobian;
        private final double[] centre;
        private final double[] bothTriangles;
        private double gradientWeight;

        Differenced(Problem problem) {
            int n = problem.variables();
            jacobianPattern = problem.jacobianPattern();
            Coordinates.Layout whole =
                    Coordinates.of(problem.hessianPattern()).mirrored().layOut(n, n);
            positions = whole.positions();
            jacobian = new double[jacobianPattern.size()];
            centre = new double[n];
            bothTriangles = new double[whole.pattern().size()];
            differences =
                    new Differences(this::lagrangianGradient, new Colouring(whole.pattern()), problem.variableBounds());
        }

        void write(double weightOfObjective) {
            gradientWeight = weightOfObjective;
            lagrangianGradient(x, centre);
            differences.estimate(x, centre, ACCURACY, bothTriangles);
            for (int k = 0; k < values.length; k++) {
                values[k] = (bothTriangles[positions[k]] + bothTriangles[positions[values.length + k]]) / 2;
            }
        }

        private void lagrangianGradient(double[] point, double[] gradient) {
            calls.gradient(point, gradient);
            calls.jacobian(point, jacobian);
            Products.weigh(gradientWeight, gradient, jacobianPattern, jacobian, weights);
        }
    }
}
