package dev.tamis.engine.diagnosis;

import dev.tamis.api.Bounds;
import dev.tamis.api.Diagnosis.Conflict;
import dev.tamis.api.Diagnosis.Side;
import dev.tamis.api.Diagnosis.Subject;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The bounds that cannot hold together at the last point of an infeasible solve. Each conflict is irreducible to first
 * order: without any one member, the linearisations of the others have a solution. No two conflicts share a member.
 */
record Conflicts(List<Conflict> members, Evidence evidence) {
    /** More would only repeat one mistake, made in every member of an indexed family. */
    private static final int MOST_GROUPS = 10;

    /** Linear data are exact, so their normals must cancel up to rounding. */
    private static final Certificate.Accuracy EXACT = new Certificate.Accuracy(1e-8, 1e-8);

    /** Gradients cancel only as well as the driver has found the minimum of the violation. */
    private static final Certificate.Accuracy APPROXIMATE = new Certificate.Accuracy(1e-4, 1e-2);

    /** How sure the conflicts are, from most to least. */
    enum Evidence {
        CROSSED,
        /** Every member is linear, so there is no feasible point anywhere. */
        LINEAR,
        LOCAL,
        /** The members are only the violated bounds, or the part of a large conflict that is nearest to them. */
        PARTIAL
    }

    static Conflicts find(Problem problem, Result result) {
        double[] x = result.point().x();
        List<Conflict> members = new ArrayList<>();
        addCrossed(Subject.VARIABLE, problem.variableBounds(), problem::variableName, x, members);
        addCrossed(
                Subject.CONSTRAINT,
                problem.constraintBounds(),
                problem::constraintName,
                result.constraintValues(),
                members);
        if (!members.isEmpty()) {
            return new Conflicts(members, Evidence.CROSSED);
        }
        Linearisation model = new Linearisation(problem, x, result.constraintValues());
        List<HalfSpace> free = model.halfSpaces();
        Evidence evidence = Evidence.LINEAR;
        if (problem.hasJacobian()) {
            // Linear conflicts come first, because they are proofs.
            isolate(model, free, HalfSpace::isLinear, EXACT, members);
            int proven = members.size();
            boolean isWhole = isolate(model, free, HalfSpace::isTight, APPROXIMATE, members);
            evidence = members.size() == proven ? Evidence.LINEAR : isWhole ? Evidence.LOCAL : Evidence.PARTIAL;
        }
        return members.isEmpty() ? mostViolated(model, free) : new Conflicts(members, evidence);
    }

    /** Moves conflicts among the eligible half-spaces from {@code free} to {@code members}, and tells if all are whole. */
    private static boolean isolate(
            Linearisation model,
            List<HalfSpace> free,
            Predicate<HalfSpace> isEligible,
            Certificate.Accuracy accuracy,
            List<Conflict> members) {
        Certificate.Effort effort = new Certificate.Effort();
        while (groups(members) < MOST_GROUPS) {
            Certificate certificate =
                    new Certificate(free.stream().filter(isEligible).toList(), model.variables(), effort);
            Certificate.Finding finding = certificate.search(accuracy);
            boolean isWhole = finding == Certificate.Finding.CONFLICT;
            // An unfinished search among the linear bounds may only be on its way to a feasible point.
            if (finding == Certificate.Finding.NONE || (!isWhole && (accuracy.equals(EXACT) || !members.isEmpty()))) {
                return true;
            }
            int group = groups(members) + 1;
            Map<HalfSpace, Double> shifts = certificate.shifts();
            shifts.entrySet().stream()
                    .map(entry -> model.describe(group, entry.getKey(), isWhole ? entry.getValue() : Double.NaN))
                    .sorted(order())
                    .forEach(members::add);
            free.removeIf(shifts::containsKey);
            if (!isWhole) {
                return false;
            }
        }
        return true;
    }

    private static Conflicts mostViolated(Linearisation model, List<HalfSpace> halfSpaces) {
        return new Conflicts(
                halfSpaces.stream()
                        .filter(half -> half.depth() > 0)
                        .map(half -> model.describe(1, half, Double.NaN))
                        .sorted(order())
                        .limit(MOST_GROUPS)
                        .toList(),
                Evidence.PARTIAL);
    }

    /** The violated first, then constraints and variables as the model lists them. */
    private static Comparator<Conflict> order() {
        return Comparator.<Conflict>comparingDouble(member -> -member.violation())
                .thenComparing(Conflict::subject)
                .thenComparingInt(Conflict::index);
    }

    private static int groups(List<Conflict> members) {
        return members.isEmpty() ? 0 : members.get(members.size() - 1).group();
    }

    private static void addCrossed(
            Subject subject, Bounds bounds, IntFunction<String> names, double[] values, List<Conflict> members) {
        for (int k = 0; k < bounds.size() && groups(members) < MOST_GROUPS; k++) {
            double lower = bounds.lower()[k];
            double upper = bounds.upper()[k];
            boolean isOutOfReach = lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
            if (lower > upper || isOutOfReach) {
                int group = groups(members) + 1;
                double gap = lower > upper ? lower - upper : Double.POSITIVE_INFINITY;
                Stream.of(
                                new Conflict(group, subject, k, names.apply(k), Side.LOWER, lower, values[k], gap),
                                new Conflict(group, subject, k, names.apply(k), Side.UPPER, upper, values[k], gap))
                        .sorted(order())
                        .forEach(members::add);
            }
        }
    }
}
