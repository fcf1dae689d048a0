package dev.tamis.driver.auto;

import java.util.Map;

/**
 * One attempt of a plan.
 *
 * @param hints options for the method's driver
 * @param reason why it suits, for the log
 */
record Stage(String profile, Map<String, String> hints, Origin origin, Need need, String reason) {
    /** Where it starts. */
    enum Origin {
        /** The problem's own start, warm if the user asked for that. */
        START("the start"),
        /** The best iterate so far, with its multipliers. */
        BEST_WARM("the best point"),
        /** Its variables alone, when the multipliers or the nearness of the bounds may be the trouble. */
        BEST_COLD("the best point");

        final String label;

        Origin(String label) {
            this.label = label;
        }
    }

    /** When it is worth trying. */
    enum Need {
        ALWAYS,
        WHILE_INFEASIBLE,
        ONCE_FEASIBLE,
        /** The last method ended nearly feasible, and so perhaps near a solution. Otherwise it has lost its way. */
        WHEN_CLOSE
    }

    static Stage first(String profile, Map<String, String> hints, String reason) {
        return new Stage(profile, hints, Origin.START, Need.ALWAYS, reason);
    }

    boolean isNeeded(Findings findings) {
        return switch (need) {
            case ALWAYS -> true;
            case WHILE_INFEASIBLE -> !findings.hasFeasiblePoint();
            case ONCE_FEASIBLE -> findings.hasFeasiblePoint();
            case WHEN_CLOSE -> findings.endedNearlyFeasible();
        };
    }
}
