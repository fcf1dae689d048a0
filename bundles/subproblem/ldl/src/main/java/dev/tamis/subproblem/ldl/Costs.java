package dev.tamis.subproblem.ldl;

/**
 * Rough costs in processor cycles. They depend on sizes alone, never on a clock, the kernels or the number of threads,
 * so that every decision based on them can be repeated.
 */
final class Costs {
    private Costs() {}

    /** Assembling and factoring a front, passing its border on, and its share of a few solves. */
    static double front(int pivots, int border) {
        double size = (double) pivots + border;
        double rest = border;
        double entries = pivots * (size + rest) / 2;
        double products = (size * size * size - rest * rest * rest) / 6;
        double moves = 0.15 * size * size + rest * rest;
        return size <= SmallFront.LIMIT
                ? 120 + 20 * rest + moves + 30.0 * pivots + 6 * entries + products
                : 1000 + 60 * size + moves + 200.0 * pivots + 10 * entries + 0.12 * products;
    }

    /** Nested dissection, and the second minimum-degree ordering that follows it. */
    static double dissection(Graph graph) {
        return (NestedDissection.levels(graph.size()) + 2) * (250.0 * graph.size() + 50.0 * graph.arcs());
    }

    /** Pairing, ordering by minimum degree and building the tree. */
    static double analysis(int rows, int entries) {
        return 20_000 + 600.0 * rows + 100.0 * entries;
    }
}
