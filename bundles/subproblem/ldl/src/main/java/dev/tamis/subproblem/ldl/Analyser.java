package dev.tamis.subproblem.ldl;

import dev.tamis.numerics.Crew;

/** Decides in which fronts the rows of one pattern are eliminated. */
interface Analyser {
    /**
     * Plans for matrices like this one.
     *
     * @param values a scaled matrix of the pattern
     * @param weak the rows whose diagonal entry is too small to be a pivot by itself
     * @param spent the cost of all factorisations so far
     */
    AssemblyTree analyse(double[] values, boolean[] weak, double spent, Crew crew);

    /** The cost of one more analysis, in the units of {@link Costs}; infinite when it would change nothing. */
    double cost();

    /** Whether factorisations have by now cost enough to justify a more thorough analysis. */
    boolean wantsAnotherTry(double spent);
}
