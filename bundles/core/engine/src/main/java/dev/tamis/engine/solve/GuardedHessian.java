package dev.tamis.engine.solve;

import dev.tamis.api.Sparsity;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.Linearisation;

/** A Hessian that must hold numbers wherever it claims to be defined. */
record GuardedHessian(Hessian hessian, Installed component) implements Hessian {
    @Override
    public Sparsity pattern() {
        return Guards.requireAnswer(hessian.pattern(), component);
    }

    @Override
    public boolean update(Linearisation point) {
        boolean isDefined = hessian.update(point);
        if (isDefined && hasNaN() && Vectors.isFinite(point.weights())) {
            throw new Guards.Breach(component, "returned a matrix with NaN in it");
        }
        return isDefined;
    }

    private boolean hasNaN() {
        return Guards.hasNaN(values()) || hasNaN(added()) || hasNaN(subtracted());
    }

    private static boolean hasNaN(double[][] vectors) {
        for (double[] vector : vectors) {
            if (Guards.hasNaN(vector)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double[] values() {
        return Guards.requireAnswer(hessian.values(), component);
    }

    @Override
    public double[][] added() {
        return Guards.requireAnswer(hessian.added(), component);
    }

    @Override
    public double[][] subtracted() {
        return Guards.requireAnswer(hessian.subtracted(), component);
    }

    @Override
    public boolean convexify() {
        return hessian.convexify();
    }

    @Override
    public boolean reset() {
        return hessian.reset();
    }
}
