package dev.tamis.driver.filtrane;

import dev.tamis.driver.filtrane.FiltraneOptions.ModelRule;

/** Chooses between the Gauss–Newton model and Newton's by a majority of votes: §2.4.2. */
final class ModelChoice {
    private final ModelRule rule;
    private final int term;
    private boolean isNewton;
    private int votes;
    private int lead;

    ModelChoice(ModelRule rule, int term) {
        this.rule = rule;
        this.term = term;
        isNewton = rule == ModelRule.NEWTON;
    }

    boolean isNewton() {
        return isNewton;
    }

    boolean needsCurvature() {
        return rule != ModelRule.GAUSS_NEWTON;
    }

    private boolean isAdaptive() {
        return rule == ModelRule.BEST_FIT || rule == ModelRule.BEST_REDUCTION;
    }

    /** Casts one vote from each model's ratio ρ. An undefined ratio of Newton's model counts against it. */
    void vote(double gaussNewton, double newton) {
        if (!isAdaptive()) {
            return;
        }
        boolean forNewton = rule == ModelRule.BEST_FIT
                ? Math.abs(newton - 1) < Math.abs(gaussNewton - 1) // (2.12)
                : newton > gaussNewton; // (2.13)
        lead += forNewton ? 1 : -1;
        if (++votes == term) {
            isNewton = lead > 0 || (lead == 0 && isNewton);
            votes = 0;
            lead = 0;
        }
    }
}
