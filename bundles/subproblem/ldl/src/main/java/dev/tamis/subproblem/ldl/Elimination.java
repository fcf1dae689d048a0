package dev.tamis.subproblem.ldl;

/**
 * The steps in which an ordering eliminates a graph. The arrays of steps may be longer than {@code steps}.
 *
 * @param stepOf the step that eliminates each vertex
 * @param parents the later step that takes over what each step leaves, or {@link Ints#NONE}
 * @param borders the weight of the vertices that each step leaves joined to each other
 */
record Elimination(int steps, int[] stepOf, int[] parents, int[] borders) {}
