package dev.tamis.reader.mod;

/** Watches the passes of one loop, and refuses it as soon as their cost shows that it would go past the limit. */
final class Forecast {
    /** One costly pass says little, since it may be the one that computes a parameter for all the others. */
    private static final int TELLING_PASSES = 3;

    private final Limits limits;
    private long stepsBefore;
    private int costlyPasses;
    private long costlySteps;

    Forecast(Limits limits) {
        this.limits = limits;
        stepsBefore = limits.steps();
    }

    /** Notes the end of a pass, with the number of those like it that are left. */
    void endPass(double remaining, Place place) {
        long cost = limits.steps() - stepsBefore;
        stepsBefore = limits.steps();
        boolean costly = cost * remaining > Limits.MOST_STEPS;
        costlyPasses = costly ? costlyPasses + 1 : 0;
        costlySteps = costly ? costlySteps + cost : 0;
        if (costlyPasses >= TELLING_PASSES && costlySteps >= Limits.SAMPLE) {
            Limits.requireSteps(cost * remaining, place);
        }
    }
}
