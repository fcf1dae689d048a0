package dev.tamis.model.callback;

import dev.tamis.api.Sparsity;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A pattern by columns, in groups that share no row, so that one evaluation moves a whole group (Curtis, Powell and
 * Reid). It never changes.
 */
final class Colouring {
    private static final int NONE = -1;

    private final Sparsity pattern;
    private final Sparsity byColumns;
    private final int[] entries;
    private final int[][] groups;

    Colouring(Sparsity pattern) {
        this.pattern = pattern;
        Coordinates.Layout transposed = Coordinates.of(pattern).transposed().layOut(pattern.columns(), pattern.rows());
        byColumns = transposed.pattern();
        entries = new int[pattern.size()];
        for (int k = 0; k < entries.length; k++) {
            entries[transposed.positions()[k]] = k;
        }
        groups = grouped(colours());
    }

    static Colouring dense(int rows, int columns) {
        int[] starts = new int[rows + 1];
        Arrays.setAll(starts, row -> row * columns);
        int[] indices = new int[rows * columns];
        Arrays.setAll(indices, k -> k % columns);
        return new Colouring(new Sparsity(rows, columns, starts, indices));
    }

    Sparsity pattern() {
        return pattern;
    }

    /** Every column that has an entry is in one. */
    int[][] groups() {
        return groups;
    }

    /** Where a column's places begin, which is where those of the one before end. */
    int first(int column) {
        return byColumns.starts()[column];
    }

    int row(int place) {
        return byColumns.indices()[place];
    }

    /** The position in the pattern of the entry at a place. */
    int entry(int place) {
        return entries[place];
    }

    /** Greedy. The longest row goes first and needs no search, so a dense row costs no more than its length. */
    private int[] colours() {
        int[] starts = pattern.starts();
        int[] colours = new int[pattern.columns()];
        Arrays.fill(colours, NONE);
        IntStream.range(0, pattern.rows())
                .reduce((best, row) -> starts[row + 1] - starts[row] > starts[best + 1] - starts[best] ? row : best)
                .ifPresent(longest -> {
                    for (int k = starts[longest]; k < starts[longest + 1]; k++) {
                        colours[pattern.indices()[k]] = k - starts[longest];
                    }
                });
        int[] barredTo = new int[colours.length];
        Arrays.fill(barredTo, NONE);
        for (int column = 0; column < colours.length; column++) {
            if (colours[column] == NONE && first(column) < first(column + 1)) {
                colours[column] = firstFree(column, colours, barredTo);
            }
        }
        return colours;
    }

    private int firstFree(int column, int[] colours, int[] barredTo) {
        for (int place = first(column); place < first(column + 1); place++) {
            for (int k = pattern.starts()[row(place)]; k < pattern.starts()[row(place) + 1]; k++) {
                int colour = colours[pattern.indices()[k]];
                if (colour != NONE) {
                    barredTo[colour] = column;
                }
            }
        }
        int colour = 0;
        while (barredTo[colour] == column) {
            colour++;
        }
        return colour;
    }

    private static int[][] grouped(int[] colours) {
        return IntStream.range(0, colours.length)
                .filter(column -> colours[column] != NONE)
                .boxed()
                .collect(Collectors.groupingBy(column -> colours[column], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }
}
