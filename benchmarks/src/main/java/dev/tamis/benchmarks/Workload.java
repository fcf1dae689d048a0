package dev.tamis.benchmarks;

import java.util.Random;

/** The shapes of matrix on which the factorisation is tuned. */
public enum Workload {
    /** A pentadiagonal Hessian with one full row: 10,000 rows. */
    BAND,
    /** Optimal control of two states over 100,000 steps: 500,000 rows. */
    CHAIN,
    /** Discretised equations with no objective, so a zero diagonal: 9,800 rows. */
    EQUATIONS,
    /** A flow on the edges of a grid, conserved at its nodes: 30,000 rows. */
    NETWORK,
    /** Control of a Poisson equation on a square: 300,000 rows. */
    CONTROL_2D,
    /** The same on a cube: 98,000 rows. */
    CONTROL_3D,
    /** A quadratic programme with random sparsity and heavy fill: 1,500 rows. */
    RANDOM,
    /** A full indefinite Hessian: 1,500 rows. */
    FULL;

    public KktMatrix matrix() {
        KktMatrix.Builder matrix = new KktMatrix.Builder();
        switch (this) {
            case BAND -> band(matrix, 10_000);
            case CHAIN -> chain(matrix, 100_000);
            case EQUATIONS -> poisson(matrix, 70, 2, false);
            case NETWORK -> network(matrix, 100);
            case CONTROL_2D -> poisson(matrix, 316, 2, true);
            case CONTROL_3D -> poisson(matrix, 32, 3, true);
            case RANDOM -> random(matrix, 1000, 500);
            case FULL -> full(matrix, 1500);
        }
        return matrix.build();
    }

    private static void band(KktMatrix.Builder matrix, int order) {
        matrix.rows(order, 7);
        for (int i = 2; i < order - 1; i++) {
            matrix.add(i, i - 1, -4);
            matrix.add(i, i - 2, 1);
            matrix.add(order - 1, i, 1.0 / order);
        }
    }

    private static void chain(KktMatrix.Builder matrix, int steps) {
        matrix.rows(3 * steps, 1);
        double step = 10.0 / steps;
        for (int k = 0; k < steps; k++) {
            for (int state = 0; state < 2; state++) {
                int row = matrix.row(0);
                for (int time = Math.max(0, k - 1); time <= k; time++) {
                    matrix.add(row, state * steps + time, time == k ? 1 : -1);
                    matrix.add(row, (1 - state) * steps + time, (state - 0.5) * step);
                }
                if (state == 1) {
                    matrix.add(row, 2 * steps + k, -step);
                }
            }
        }
    }

    private static void poisson(KktMatrix.Builder matrix, int side, int dimensions, boolean controlled) {
        int cells = (int) Math.pow(side, dimensions);
        matrix.rows(cells, controlled ? 2 : 0);
        matrix.rows(controlled ? cells : 0, 0.01);
        for (int cell = 0; cell < cells; cell++) {
            int row = matrix.row(0);
            matrix.add(row, cell, 2.0 * dimensions);
            if (controlled) {
                matrix.add(row, cells + cell, -1.0 / side / side);
            }
            for (int stride = 1; stride < cells; stride *= side) {
                if (cell / stride % side > 0) {
                    matrix.add(row, cell - stride, -1);
                }
                if (cell / stride % side < side - 1) {
                    matrix.add(row, cell + stride, -1);
                }
            }
        }
    }

    private static void network(KktMatrix.Builder matrix, int side) {
        int nodes = side * side;
        matrix.rows(2 * nodes, 1);
        for (int node = 0; node < nodes; node++) {
            int row = matrix.row(0);
            matrix.add(row, node, 1);
            matrix.add(row, nodes + node, 1);
            if (node % side > 0) {
                matrix.add(row, node - 1, -1);
            }
            if (node >= side) {
                matrix.add(row, nodes + node - side, -1);
            }
        }
    }

    private static void random(KktMatrix.Builder matrix, int variables, int constraints) {
        Random random = new Random(1);
        matrix.rows(variables, 4);
        matrix.rows(constraints, 0);
        for (int row = 0; row < variables + constraints; row++) {
            matrix.add(row, row % variables, 1);
            for (int k = 0; k < 2; k++) {
                matrix.add(row, random.nextInt(variables), random.nextGaussian());
            }
        }
    }

    private static void full(KktMatrix.Builder matrix, int order) {
        Random random = new Random(1);
        matrix.rows(order, 10);
        for (int row = 0; row < order; row++) {
            for (int column = 0; column <= row; column++) {
                matrix.add(row, column, random.nextGaussian());
            }
        }
    }
}
