package dev.tamis.driver.filtrane;

import dev.tamis.api.Problem;
import dev.tamis.driver.filtrane.FiltraneOptions.Grouping;
import dev.tamis.spi.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of residuals that the filter measures as one: §2.4.3.5. */
final class Groups {
    /** Empty when every residual stands alone. */
    private final List<int[]> members;

    private Groups(List<int[]> members) {
        this.members = members;
    }

    static Optional<String> refusal(Settings settings, Problem problem) {
        return settings.get(FiltraneOptions.GROUPS) == Grouping.USER
                        && problem.constraintGroups().isEmpty()
                ? Optional.of("driver.groups is user, but the model has no groups of constraints")
                : Optional.empty();
    }

    /** The groups for a solve that starts with these residuals. */
    static Groups of(Settings settings, List<int[]> own, double[] residuals) {
        int count = Math.min(settings.get(FiltraneOptions.GROUP_COUNT), residuals.length);
        return new Groups(
                switch (settings.get(FiltraneOptions.GROUPS)) {
                    case NONE -> List.of();
                    case CYCLIC -> cyclic(count, residuals.length);
                    case BALANCED -> balanced(count, residuals);
                    case AUTO, USER -> own.isEmpty() ? own : completed(own, residuals.length);
                });
    }

    /** The norm of each group. A residual that stands alone keeps its sign. */
    double[] measure(double[] residuals) {
        if (members.isEmpty()) {
            return residuals;
        }
        double[] measures = new double[members.size()];
        for (int group = 0; group < measures.length; group++) {
            int[] indices = members.get(group);
            double sum = 0;
            for (int index : indices) {
                sum += residuals[index] * residuals[index];
            }
            measures[group] = indices.length == 1 ? residuals[indices[0]] : Math.sqrt(sum);
        }
        return measures;
    }

    private static List<int[]> cyclic(int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(first -> IntStream.iterate(first, index -> index < length, index -> index + count)
                        .toArray())
                .toList();
    }

    /** From the largest down, each residual joins the group that has least so far. */
    private static List<int[]> balanced(int count, double[] residuals) {
        PriorityQueue<Load> loads = new PriorityQueue<>(Comparator.comparingDouble(Load::sum)
                .thenComparingInt(load -> load.indices().size()));
        for (int group = 0; group < count; group++) {
            loads.add(new Load(0, new ArrayList<>()));
        }
        List<Integer> largestFirst = IntStream.range(0, residuals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -Math.abs(residuals[index])))
                .toList();
        for (int index : largestFirst) {
            Load least = loads.remove();
            least.indices().add(index);
            loads.add(new Load(least.sum() + residuals[index] * residuals[index], least.indices()));
        }
        return loads.stream()
                .map(load -> load.indices().stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** A residual in no group stands alone, because the filter must see every violation. */
    private static List<int[]> completed(List<int[]> own, int length) {
        BitSet covered = new BitSet(length);
        own.forEach(group -> Arrays.stream(group).forEach(covered::set));
        Stream<int[]> alone =
                IntStream.range(0, length).filter(index -> !covered.get(index)).mapToObj(index -> new int[] {index});
        return Stream.concat(own.stream(), alone).toList();
    }

    private record Load(double sum, List<Integer> indices) {}
}
