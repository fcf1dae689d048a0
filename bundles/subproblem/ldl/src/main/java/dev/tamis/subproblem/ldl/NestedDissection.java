package dev.tamis.subproblem.ldl;

import dev.tamis.numerics.Crew;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Cuts a graph by separators, again and again, and gives the result as stages for {@link MinimumDegree}: the small
 * pieces first, then the separators from the last found to the first.
 *
 * <p>Pieces are numbered as in a heap, so the halves of piece p are 2p and 2p + 1.
 */
final class NestedDissection {
    /** Minimum degree orders a piece this small as well as dissection would. */
    private static final int LEAF_SIZE = 100;

    /** Nearly all the gain comes from the first cuts, while every level costs the same. */
    private static final int MOST_LEVELS = 9;

    private record Piece(int number, Graph graph, int[] vertices) {}

    private final int levels;
    private final int[] pieceOf;
    private final int[] stages;

    private NestedDissection(int size) {
        levels = levels(size);
        pieceOf = new int[size];
        stages = new int[size];
    }

    static int levels(int size) {
        return Math.min(MOST_LEVELS, Integer.SIZE - Integer.numberOfLeadingZeros(size / LEAF_SIZE));
    }

    /** A vertex stays with the one that it waits for, so that no separator cuts a row off from its pivot. */
    static int[] stages(Graph graph, int[] waitsFor, Crew crew) {
        int[] mates = new int[graph.size()];
        Arrays.setAll(mates, v -> v);
        for (int v = 0; v < mates.length; v++) {
            if (waitsFor[v] >= 0) {
                mates[v] = waitsFor[v];
                mates[waitsFor[v]] = v;
            }
        }
        Coarsening joined = Coarsening.byPairs(graph, null, mates);
        NestedDissection dissection = new NestedDissection(joined.graph().size());
        dissection.dissect(joined.graph(), crew);
        int[] pieces = new int[graph.size()];
        int[] result = new int[graph.size()];
        for (int v = 0; v < result.length; v++) {
            pieces[v] = dissection.pieceOf[joined.coarseOf()[v]];
            result[v] = dissection.stages[joined.coarseOf()[v]];
        }
        for (int awaited : waitsFor) {
            if (awaited >= 0 && result[awaited] > 0) {
                sink(graph, awaited, pieces, result);
            }
        }
        return result;
    }

    /** Takes a vertex out of its separator if it separates nothing: all its neighbours lie on one path of pieces. */
    private static void sink(Graph graph, int v, int[] pieces, int[] stages) {
        int deepest = v;
        for (int k = graph.starts()[v]; k < graph.starts()[v + 1]; k++) {
            int u = graph.neighbours()[k];
            if (contains(pieces[deepest], pieces[u])) {
                deepest = u;
            } else if (!contains(pieces[u], pieces[deepest])) {
                return;
            }
        }
        pieces[v] = pieces[deepest];
        stages[v] = stages[deepest];
    }

    private static boolean contains(int outer, int inner) {
        int depths = Integer.numberOfLeadingZeros(outer) - Integer.numberOfLeadingZeros(inner);
        return depths >= 0 && (inner >> depths) == outer;
    }

    private void dissect(Graph graph, Crew crew) {
        int[] all = new int[graph.size()];
        Arrays.setAll(all, v -> v);
        Arrays.fill(pieceOf, 1);
        List<Piece> pieces = List.of(new Piece(1, graph, all));
        for (int level = 0; level < levels; level++) {
            List<Piece> current = pieces;
            int stage = levels - level;
            Piece[] halves = new Piece[2 * current.size()];
            crew.run((task, member) -> cut(current.get(task), stage, halves, 2 * task), current.size());
            pieces = Arrays.stream(halves).filter(Objects::nonNull).toList();
        }
    }

    private void cut(Piece piece, int stage, Piece[] halves, int at) {
        byte[] sides = Bisector.bisect(piece.graph());
        int[] renumbered = new int[sides.length];
        int[] counts = new int[3];
        for (int v = 0; v < sides.length; v++) {
            renumbered[v] = counts[sides[v]]++;
            if (sides[v] == Separator.MIDDLE) {
                stages[piece.vertices()[v]] = stage;
            } else {
                pieceOf[piece.vertices()[v]] = 2 * piece.number() + sides[v];
            }
        }
        for (int side = 0; side < 2; side++) {
            if (stage > 1 && counts[side] > LEAF_SIZE) {
                halves[at + side] = half(piece, sides, side, renumbered, counts[side]);
            }
        }
    }

    private static Piece half(Piece piece, byte[] sides, int side, int[] renumbered, int size) {
        Graph graph = piece.graph();
        int arcs = 0;
        for (int v = 0; v < sides.length; v++) {
            arcs += sides[v] == side ? graph.starts()[v + 1] - graph.starts()[v] : 0;
        }
        int[] starts = new int[size + 1];
        int[] neighbours = new int[arcs];
        int[] weights = new int[size];
        int[] vertices = new int[size];
        int end = 0;
        for (int v = 0; v < sides.length; v++) {
            if (sides[v] != side) {
                continue;
            }
            for (int k = graph.starts()[v]; k < graph.starts()[v + 1]; k++) {
                int u = graph.neighbours()[k];
                if (sides[u] == side) {
                    neighbours[end++] = renumbered[u];
                }
            }
            starts[renumbered[v] + 1] = end;
            weights[renumbered[v]] = graph.weights()[v];
            vertices[renumbered[v]] = piece.vertices()[v];
        }
        return new Piece(2 * piece.number() + side, new Graph(size, starts, neighbours, weights), vertices);
    }
}
