package dev.tamis.spi.filter;

import dev.tamis.api.FilterState;

/**
 * Entries (h, f) of violation and merit, with an upper bound on h. A point passes an entry if h⁺ &lt; β·h or
 * f⁺ &lt; f − γ·h⁺.
 */
public final class SlantedFrontier {
    private final Frontier frontier = new Frontier();
    private final double beta;
    private final double gamma;
    private double upperBound = Double.POSITIVE_INFINITY;

    public SlantedFrontier(double beta, double gamma) {
        this.beta = beta;
        this.gamma = gamma;
    }

    /** Forbids the points whose violation is not below β times this. */
    public void limit(double violation) {
        upperBound = beta * violation;
    }

    /** Adds an entry, unless the point is feasible: that would forbid every solution with a higher objective. */
    public void add(Measures point) {
        if (point.get(Measure.VIOLATION) > 0) {
            frontier.add(corner(point));
        }
    }

    /** Whether a point would pass an entry for this other one. */
    public boolean passes(Measures entry, Measures point) {
        return Frontier.isBelowSomewhere(slanted(point), corner(entry));
    }

    public boolean admits(Measures point) {
        return point.get(Measure.VIOLATION) < upperBound && frontier.admits(slanted(point));
    }

    /** Removes the entries that forbid a point, and raises the upper bound if it does. */
    public void unblock(Measures point) {
        frontier.unblock(slanted(point));
        upperBound = Math.max(upperBound, point.get(Measure.VIOLATION) / beta);
    }

    public void clear() {
        frontier.clear();
    }

    public FilterState describe(Measures current) {
        return frontier.describePairs(current);
    }

    private double[] corner(Measures entry) {
        return new double[] {beta * entry.get(Measure.VIOLATION), entry.get(Measure.MERIT)};
    }

    private double[] slanted(Measures point) {
        double violation = point.get(Measure.VIOLATION);
        return new double[] {violation, point.get(Measure.MERIT) + gamma * violation};
    }
}
