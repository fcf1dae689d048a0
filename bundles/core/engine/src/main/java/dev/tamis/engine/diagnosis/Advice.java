package dev.tamis.engine.diagnosis;

import dev.tamis.api.Result;

/** What to try after a solve that failed. The words suit the command line and Java alike. */
final class Advice {
    private static final String GO_ON = "Solve again with this result as the start";

    private Advice() {}

    static String onConflicts(Conflicts.Evidence evidence) {
        return switch (evidence) {
            case CROSSED -> "Correct the crossed bounds, or the data that they come from.";
            case LINEAR ->
                "Relax or drop one member of each conflict. They are linear, so no other start or profile can help.";
            case LOCAL ->
                "Relax or drop one member of each conflict. The verdict is local: if the model should be feasible,"
                        + " try another start.";
            case PARTIAL ->
                "The whole conflict could not be isolated, so look first at the members listed. If the model should be"
                        + " feasible, try another start or profile.";
        };
    }

    static String on(Result result) {
        return switch (result.status()) {
            case OPTIMAL, ACCEPTABLE -> "";
            case INFEASIBLE -> "Relax the most violated constraints, or try another start.";
            case UNBOUNDED ->
                "Bound the variables that run away, or add the constraint that should hold them. Check the objective's"
                        + " sense and signs too.";
            case ITERATION_LIMIT ->
                GO_ON + ", or raise max_iter. If progress has stalled, try " + otherProfile(result) + ".";
            case TIME_LIMIT -> GO_ON + ", or raise time_limit.";
            case STOPPED -> GO_ON + " to go on.";
            case ERROR -> onError(result);
        };
    }

    private static String onError(Result result) {
        if (result.cause().isPresent()) {
            return result.cause().get() instanceof OutOfMemoryError
                    ? "Give the JVM a larger heap, or try hessian=lbfgs, which needs less memory."
                    : "Mend the code that the message names. If that is a component, try " + otherProfile(result) + ".";
        }
        if (result.work().functionEvaluations() == 0) {
            return "Correct what the message names, and solve again.";
        }
        if (Double.isInfinite(result.kktError())) {
            return "Give the variables a start and bounds at which that function and its derivatives are defined.";
        }
        return "Try " + otherProfile(result) + " or another start, and choose units that make the variables and"
                + " constraints near 1 in size. The method assumes smooth functions, which abs, min, max and if are not.";
    }

    private static String otherProfile(Result result) {
        return "interior".equals(result.components().get("driver")) ? "the profile filtersqp" : "the profile barrier";
    }
}
