package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.Activity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds how far a direction may be followed. Among the constraints that block it within the tolerance, it takes the one
 * with the largest pivot (Harris, 1973). In phase I it goes on through kinks of the penalty for as long as that falls.
 */
final class RatioTest {
    /** A slope that has lost all but this share of its size has been cancelled. */
    private static final double LEVEL = 1e-9;

    private static final Comparator<Kink> IN_ORDER =
            Comparator.comparingDouble(Kink::length).thenComparingDouble(Kink::rise);

    private final Programme programme;
    private final Iterate iterate;
    private final Penalty penalty;
    private final List<Kink> kinks = new ArrayList<>();
    private int passed;

    /** Where a move ends, and the constraint that ends it, which is negative if none does. */
    record Stop(double length, int constraint, Activity side) {
        boolean isBlocked() {
            return constraint >= 0;
        }
    }

    private record Kink(double length, double rise, int constraint, Activity side, Activity beyond) {}

    RatioTest(Programme programme, Iterate iterate, Penalty penalty) {
        this.programme = programme;
        this.iterate = iterate;
        this.penalty = penalty;
    }

    /** The first constraint outside the working set that is not elastic and stops a move of at most {@code longest}. */
    Stop firstBlock(double[] rates, double longest) {
        double least = iterate.leastPivot() * programme.norm(rates);
        double tolerance = iterate.tolerance();
        double reach = longest;
        for (int i = 0; i < rates.length; i++) {
            double speed = Math.abs(rates[i]);
            if (speed > least && canBlock(i, rates[i])) {
                double room = room(i, rates[i]) + tolerance;
                reach = room < reach * speed ? room / speed : reach;
            }
        }
        int best = -1;
        for (int i = 0; i < rates.length && reach < longest; i++) {
            double speed = Math.abs(rates[i]);
            if (speed > least && canBlock(i, rates[i]) && room(i, rates[i]) / speed <= reach) {
                best = i;
                least = speed;
            }
        }
        return best < 0
                ? new Stop(longest, -1, Activity.FREE)
                : new Stop(room(best, rates[best]) / least, best, rates[best] > 0 ? Activity.UPPER : Activity.LOWER);
    }

    /** The minimum of the penalty along a direction on which it starts with this slope. */
    Stop leastPenalty(double[] rates, double slope) {
        Stop block = firstBlock(rates, Double.POSITIVE_INFINITY);
        collectKinks(rates, block.length());
        double remaining = slope;
        for (passed = 0; passed < kinks.size(); passed++) {
            Kink kink = kinks.get(passed);
            remaining += kink.rise();
            if (remaining >= LEVEL * slope || (passed == kinks.size() - 1 && !block.isBlocked())) {
                return new Stop(kink.length(), kink.constraint(), kink.side());
            }
        }
        return block;
    }

    /** Gives the constraints whose kinks {@link #leastPenalty} passed their new states. */
    void crossKinks() {
        for (int k = 0; k < passed; k++) {
            iterate.states[kinks.get(k).constraint()] = kinks.get(k).beyond();
        }
    }

    private void collectKinks(double[] rates, double longest) {
        kinks.clear();
        double least = iterate.leastPivot() * programme.norm(rates);
        for (int i = 0; i < rates.length; i++) {
            double speed = Math.abs(rates[i]);
            if (speed <= least || iterate.isWorking(i) || penalty.prices[i] == 0 || isReceding(i, rates[i])) {
                continue;
            }
            boolean rising = rates[i] > 0;
            double rise = penalty.prices[i] * speed;
            if (iterate.states[i].isViolated()) {
                double length = room(i, -rates[i]) > 0 ? 0 : iterate.violation(i) / speed;
                if (length <= longest) {
                    kinks.add(new Kink(length, rise, i, rising ? Activity.LOWER : Activity.UPPER, Activity.FREE));
                }
            }
            double length = room(i, rates[i]) / speed;
            if (penalty.elastic[i] && length < longest) {
                Activity beyond = rising ? Activity.ABOVE : Activity.BELOW;
                kinks.add(new Kink(length, rise, i, rising ? Activity.UPPER : Activity.LOWER, beyond));
            }
        }
        kinks.sort(IN_ORDER);
    }

    private boolean canBlock(int constraint, double rate) {
        return !iterate.isWorking(constraint) && !penalty.elastic[constraint] && !isReceding(constraint, rate);
    }

    private boolean isReceding(int constraint, double rate) {
        return iterate.states[constraint] == (rate > 0 ? Activity.ABOVE : Activity.BELOW);
    }

    /** The distance to the far bound in the direction of the rate. */
    private double room(int constraint, double rate) {
        double value = iterate.values[constraint];
        double room = rate > 0 ? programme.upper[constraint] - value : value - programme.lower[constraint];
        return room > 0 ? room : 0;
    }
}
