package dev.tamis.reader.mod;

import java.util.List;

/**
 * The part of the innermost loop that its condition leaves possible. It makes a band such as {@code {i in 1..n, j in
 * 1..n: i-1 <= j <= i+1}} cost as much as it has members. The condition is still tested on what is left.
 */
record Window(int from, int to) {
    /** A shorter loop costs no more to test in full. */
    private static final int SHORTEST_NARROWED = 16;

    /** A comparison that a condition demands between the dummy index, on its left, and another expression. */
    record Demand(int slot, Relation relation, Expression other) {}

    /** The demands of a condition on the dummy index in this slot. */
    static List<Demand> demands(Expression condition, int slot) {
        if (condition instanceof Arithmetic.Chain chain) {
            return chain.conjuncts().stream()
                    .flatMap(part -> demands(part, slot).stream())
                    .toList();
        }
        if (condition instanceof Relation.Comparison test && test.relation != Relation.NOT_EQUAL) {
            if (test.left instanceof Expression.Dummy dummy && dummy.slot == slot) {
                return List.of(new Demand(slot, test.relation, test.right));
            }
            if (test.right instanceof Expression.Dummy dummy && dummy.slot == slot) {
                return List.of(new Demand(slot, test.relation.mirrored(), test.left));
            }
        }
        return List.of();
    }

    static Window of(Members members, List<Demand> demands, Frame frame) {
        Window window = new Window(0, members.size());
        for (int k = 0; k < demands.size() && window.to - window.from >= SHORTEST_NARROWED; k++) {
            window = window.narrowed(members, demands.get(k), frame);
        }
        return window;
    }

    private Window narrowed(Members members, Demand demand, Frame frame) {
        Object value;
        double repeats = frame.repeats;
        try {
            frame.set(demand.slot(), Frame.UNSET);
            value = demand.other().value(frame);
        } catch (Fault unknown) {
            // The other side needs the dummy index, or is guarded by an earlier part of the condition.
            frame.repeats = repeats;
            return this;
        }
        if (demand.relation() == Relation.EQUAL) {
            int index = members.indexOf(value);
            return new Window(Math.max(from, index), Math.min(to, index + 1));
        }
        if (!(members instanceof Members.Range range && range.ascends() && value instanceof Double bound)) {
            return this;
        }
        // A margin of one member covers rounding.
        double position = range.positionOf(bound);
        return demand.relation() == Relation.LESS || demand.relation() == Relation.AT_MOST
                ? new Window(from, Math.min(to, (int) Math.max(0, position + 2)))
                : new Window(Math.max(from, (int) (position - 1)), to);
    }
}
