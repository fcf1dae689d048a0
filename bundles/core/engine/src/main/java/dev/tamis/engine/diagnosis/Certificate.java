package dev.tamis.engine.diagnosis;

import dev.tamis.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Seeks weights u ≥ 0 under which the normals of some half-spaces cancel while their depths add up to 1, which by Farkas's
 * lemma shows that they have no point in common. It is Lawson and Hanson's method for non-negative least squares, on
 * ‖Σ uᵢ·normalᵢ‖² + (1 − Σ uᵢ·depthᵢ)². That grows a set from the most violated half-space and keeps its columns
 * independent, so no member of the final set can be spared.
 */
final class Certificate {
    /** Weights below this share of the largest are rounding errors. */
    private static final double NEGLIGIBLE = 1e-9;

    /** A half-space joins only if the sum of squares falls along it by this share of the residual. */
    private static final double LEAST_SLOPE = 1e-9;

    private final List<HalfSpace> candidates;
    private final Effort effort;
    private final double deepest;
    private final List<HalfSpace> members = new ArrayList<>();
    private final GramFactor factor = new GramFactor();
    private final double[] sum;
    private final double[] scratch;

    /** The members, and the half-spaces that were found to depend on them. */
    private final Set<HalfSpace> barred = new HashSet<>();

    private double[] weights = new double[0];
    private double totalDepth;

    enum Finding {
        CONFLICT,
        NONE,
        /** The effort ran out while the set was still growing. */
        UNFINISHED
    }

    /**
     * How nearly the normals must cancel, relative to the largest weight.
     *
     * @param enough ends the search
     * @param least is accepted when no half-space improves on it
     */
    record Accuracy(double enough, double least) {}

    /** A budget of arithmetic that searches share: a fraction of a second, or conflicts of about 700 members. */
    static final class Effort {
        private long left = 300_000_000;
    }

    Certificate(List<HalfSpace> candidates, int variables, Effort effort) {
        this.candidates = candidates;
        this.effort = effort;
        deepest = candidates.stream().mapToDouble(HalfSpace::depth).max().orElse(0);
        sum = new double[variables];
        scratch = new double[variables];
    }

    Finding search(Accuracy accuracy) {
        // Each member joins once or twice, so many more rounds than half-spaces mean that rounding has made a cycle.
        for (int round = 0; deepest > 0 && round <= 4 * candidates.size(); round++) {
            if (cancels(accuracy.enough())) {
                return Finding.CONFLICT;
            }
            if (effort.left < 0) {
                return members.isEmpty() ? Finding.NONE : Finding.UNFINISHED;
            }
            Optional<HalfSpace> steepest = steepest();
            if (steepest.isEmpty()) {
                break;
            }
            if (admit(steepest.get())) {
                reweigh();
            }
        }
        return cancels(accuracy.least()) ? Finding.CONFLICT : Finding.NONE;
    }

    /** Each member, with how far it alone would have to move for the half-spaces to meet. */
    Map<HalfSpace, Double> shifts() {
        Map<HalfSpace, Double> shifts = new LinkedHashMap<>();
        double least = NEGLIGIBLE * Vectors.normMax(weights);
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > least) {
                shifts.put(members.get(k), totalDepth * deepest / weights[k]);
            }
        }
        return shifts;
    }

    private double depth(HalfSpace half) {
        return half.depth() / deepest;
    }

    /** Normals that only nearly cancel let a far step satisfy the members, so the depths must outweigh what is left. */
    private boolean cancels(double accuracy) {
        return totalDepth > 0.5 && Vectors.norm2(sum) <= accuracy * Vectors.normMax(weights);
    }

    private Optional<HalfSpace> steepest() {
        HalfSpace steepest = null;
        double most = LEAST_SLOPE * Math.hypot(Vectors.norm2(sum), 1 - totalDepth);
        for (HalfSpace half : candidates) {
            double slope = depth(half) * (1 - totalDepth) - half.dot(sum);
            if (slope > most && !barred.contains(half)) {
                most = slope;
                steepest = half;
            }
            // Reaching a half-space in memory costs more than its arithmetic.
            effort.left -= half.entries() + 4;
        }
        effort.left -= 3L * sum.length;
        return Optional.ofNullable(steepest);
    }

    private boolean admit(HalfSpace half) {
        barred.add(half);
        half.addTo(1, scratch);
        double[] products = new double[members.size() + 1];
        for (int k = 0; k < products.length; k++) {
            HalfSpace other = k < members.size() ? members.get(k) : half;
            products[k] = other.dot(scratch) + depth(other) * depth(half);
            effort.left -= other.entries() + k;
        }
        half.clear(scratch);
        if (!factor.append(products)) {
            return false;
        }
        members.add(half);
        weights = Arrays.copyOf(weights, members.size());
        return true;
    }

    /** Moves the weights to the least-squares ones of the members, dropping each member whose weight reaches zero. */
    private void reweigh() {
        while (true) {
            double[] wanted = leastSquares();
            int blocking = -1;
            double length = 1;
            for (int k = 0; k < wanted.length; k++) {
                double reach = weights[k] == 0 ? 0 : weights[k] / (weights[k] - wanted[k]);
                if (wanted[k] <= 0 && reach <= length) {
                    length = reach;
                    blocking = k;
                }
            }
            for (int k = 0; k < wanted.length; k++) {
                weights[k] = Math.max(0, weights[k] + length * (wanted[k] - weights[k]));
            }
            if (blocking < 0) {
                combine(weights);
                return;
            }
            drop(blocking, length > 0);
        }
    }

    /** The normal equations square the condition number, and one refinement wins the lost digits back. */
    private double[] leastSquares() {
        double[] solution = new double[members.size()];
        for (int pass = 0; pass < 2; pass++) {
            combine(solution);
            double[] slopes = members.stream()
                    .mapToDouble(half -> depth(half) * (1 - totalDepth) - half.dot(sum))
                    .toArray();
            factor.solve(slopes);
            Vectors.addScaled(1, slopes, solution);
        }
        effort.left -= 2L * solution.length * solution.length;
        return solution;
    }

    private void drop(int position, boolean hasMoved) {
        members.remove(position);
        factor.remove(position);
        System.arraycopy(weights, position + 1, weights, position, members.size() - position);
        weights = Arrays.copyOf(weights, members.size());
        // One that leaves before any move would only come straight back.
        if (hasMoved) {
            barred.clear();
            barred.addAll(members);
        }
    }

    private void combine(double[] factors) {
        Arrays.fill(sum, 0);
        totalDepth = 0;
        for (int k = 0; k < factors.length; k++) {
            members.get(k).addTo(factors[k], sum);
            totalDepth += factors[k] * depth(members.get(k));
            effort.left -= 2L * members.get(k).entries();
        }
    }
}
