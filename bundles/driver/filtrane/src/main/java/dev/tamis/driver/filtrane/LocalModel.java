package dev.tamis.driver.filtrane;

import dev.tamis.api.Preconditioner;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.trustregion.QuadraticModel;

/** The Gauss–Newton model (2.1) or Newton's (2.2), with a shift added to its Hessian, and a preconditioner. */
record LocalModel(Linearised derivatives, boolean isNewton, double shift, Preconditioner preconditioner)
        implements QuadraticModel {
    @Override
    public double[] gradient() {
        return derivatives.gradient;
    }

    @Override
    public void multiply(double[] vector, double[] product) {
        derivatives.multiplyNormal(vector, product);
        if (isNewton) {
            Vectors.addScaled(1, derivatives.curvatureTimes(vector), product);
        }
        if (shift > 0) {
            Vectors.addScaled(shift, vector, product);
        }
    }

    @Override
    public void precondition(double[] vector, double[] solution) {
        preconditioner.solve(vector, solution);
        derivatives.dropHeld(solution);
    }
}
