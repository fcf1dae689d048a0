package dev.tamis.model.callback;

import dev.tamis.api.EvaluationException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls the user's code, for one thread, with arrays that it cannot spoil. A callback that is absent gives zeros. */
final class Calls {
    private final Callbacks callbacks;
    private final Coordinates.Layout jacobian;
    private final Coordinates.@Nullable Layout hessian;
    private final double[] point;
    private final double[] multipliers;
    private final double[] jacobianEntries;
    private final double[] hessianEntries;

    Calls(
            Callbacks callbacks,
            int variables,
            int constraints,
            Coordinates.Layout jacobian,
            Coordinates.@Nullable Layout hessian) {
        this.callbacks = callbacks;
        this.jacobian = jacobian;
        this.hessian = hessian;
        point = new double[variables];
        multipliers = new double[constraints];
        jacobianEntries = new double[jacobian.positions().length];
        hessianEntries = new double[hessian == null ? 0 : hessian.positions().length];
    }

    double objective(double[] x) {
        CallbackModel.Objective objective = callbacks.objective();
        try {
            return objective == null ? 0 : objective.at(copy(x));
        } catch (Exception failure) {
            throw failed("objective", failure);
        }
    }

    void constraints(double[] x, double[] values) {
        call("constraints", callbacks.constraints(), x, values);
    }

    void gradient(double[] x, double[] values) {
        call("gradient", callbacks.gradient(), x, values);
    }

    void jacobian(double[] x, double[] values) {
        call("Jacobian", callbacks.jacobian(), x, jacobianEntries);
        jacobian.gather(jacobianEntries, values);
    }

    void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        CallbackModel.Hessian entries = Objects.requireNonNull(callbacks.hessian());
        System.arraycopy(weights, 0, multipliers, 0, multipliers.length);
        call("Hessian", (at, output) -> entries.at(at, objectiveWeight, multipliers, output), x, hessianEntries);
        Objects.requireNonNull(hessian).gather(hessianEntries, values);
    }

    private void call(String name, CallbackModel.@Nullable Values callback, double[] x, double[] output) {
        Arrays.fill(output, 0);
        try {
            if (callback != null) {
                callback.at(copy(x), output);
            }
        } catch (Exception failure) {
            throw failed(name, failure);
        }
    }

    private double[] copy(double[] x) {
        System.arraycopy(x, 0, point, 0, point.length);
        return point;
    }

    private static EvaluationException failed(String name, Exception failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return new EvaluationException("the " + name + " callback failed: " + failure, failure);
    }
}
