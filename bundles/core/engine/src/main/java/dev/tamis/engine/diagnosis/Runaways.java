package dev.tamis.engine.diagnosis;

import dev.tamis.api.Diagnosis;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the variables that diverge at the last point of an unbounded solve. */
final class Runaways {
    /** A variable of this size is large, and an interior method does not push an idle one so far. */
    private static final double LARGE = 1e6;

    /** A variable that grows as the square root of the largest still counts, as x does beside x². */
    private static final double SLOWEST_POWER = 0.45;

    /** A variable that was large from the start has run only if it has grown by this factor. */
    private static final double GROWTH = 10;

    /** A variable drives the objective when its term xⱼ·∂f/∂xⱼ is at least this share of the largest. */
    private static final double DRIVING_SHARE = 1e-3;

    private Runaways() {}

    static List<Diagnosis.Runaway> find(Problem problem, Result result) {
        double[] x = result.point().x();
        double[] start = problem.start().x();
        int[] open = IntStream.range(0, x.length)
                .filter(j -> x[j] > 0
                        ? Linearisation.isAbsent(problem.variableBounds().upper()[j], Diagnosis.Side.UPPER)
                        : Linearisation.isAbsent(problem.variableBounds().lower()[j], Diagnosis.Side.LOWER))
                .toArray();
        double largest =
                Arrays.stream(open).mapToDouble(j -> Math.abs(x[j])).max().orElse(0);
        double least = Math.max(LARGE, Math.pow(largest, SLOWEST_POWER));
        int[] large = Arrays.stream(open).filter(j -> Math.abs(x[j]) >= least).toArray();
        int[] grown = Arrays.stream(large)
                .filter(j -> Math.abs(x[j]) >= GROWTH * Math.abs(start[j]))
                .toArray();
        int[] found = grown.length > 0 ? grown : large;
        return Arrays.stream(found.length > 0 ? found : drivers(problem, x))
                .mapToObj(j -> new Diagnosis.Runaway(j, problem.variableName(j), x[j]))
                .sorted(Comparator.comparingDouble(runaway -> -Math.abs(runaway.value())))
                .toList();
    }

    /** An exponential or a pole carries the objective away while every variable is still small. */
    private static int[] drivers(Problem problem, double[] x) {
        double[] terms = new double[x.length];
        problem.newEvaluator()
                .derivatives(x, terms, new double[problem.jacobianPattern().size()]);
        Arrays.setAll(terms, j -> Double.isNaN(terms[j] * x[j]) ? 0 : Math.abs(terms[j] * x[j]));
        double least = DRIVING_SHARE * Vectors.normMax(terms);
        return IntStream.range(0, x.length)
                .filter(j -> terms[j] > 0 && terms[j] >= least)
                .toArray();
    }
}
