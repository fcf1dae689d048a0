package dev.tamis.subproblem.ldl;

import java.util.Arrays;

/** Vertices by degree, with the newest first among equals. */
final class DegreeLists {
    private static final int ABSENT = Integer.MIN_VALUE;

    private final int[] heads;
    private final int[] next;

    /** The vertex before each one; for the first of a list, the complement of its degree. */
    private final int[] previous;

    private int least;
    private int count;

    DegreeLists(int vertices, int greatestDegree) {
        heads = Ints.none(greatestDegree + 1);
        next = new int[vertices];
        previous = new int[vertices];
        Arrays.fill(previous, ABSENT);
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int vertex, int degree) {
        int first = heads[degree];
        next[vertex] = first;
        previous[vertex] = ~degree;
        if (first >= 0) {
            previous[first] = vertex;
        }
        heads[degree] = vertex;
        least = count++ == 0 ? degree : Math.min(least, degree);
    }

    /** Removes a vertex, if it is listed. */
    void remove(int vertex) {
        int before = previous[vertex];
        if (before == ABSENT) {
            return;
        }
        int after = next[vertex];
        if (after >= 0) {
            previous[after] = before;
        }
        if (before >= 0) {
            next[before] = after;
        } else {
            heads[~before] = after;
        }
        previous[vertex] = ABSENT;
        count--;
    }

    int removeLeast() {
        while (heads[least] < 0) {
            least++;
        }
        int vertex = heads[least];
        remove(vertex);
        return vertex;
    }
}
