package dev.tamis.model.callback;

import org.jspecify.annotations.Nullable;

/** The user's code. */
record Callbacks(
        CallbackModel.@Nullable Objective objective,
        CallbackModel.@Nullable Values gradient,
        CallbackModel.@Nullable Values constraints,
        CallbackModel.@Nullable Values jacobian,
        CallbackModel.@Nullable Hessian hessian) {

    boolean lacksGradient() {
        return objective != null && gradient == null;
    }

    boolean lacksJacobian() {
        return constraints != null && jacobian == null;
    }

    boolean hasFirstDerivatives() {
        return !lacksGradient() && !lacksJacobian();
    }
}
