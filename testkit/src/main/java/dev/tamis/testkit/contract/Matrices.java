package dev.tamis.testkit.contract;

import dev.tamis.numerics.Vectors;
import java.util.Random;

/** Families of test matrices. In a saddle-point matrix the variables come first. */
public final class Matrices {
    private Matrices() {}

    public static double[] vector(int length, Random random) {
        return random.doubles(length, -1, 1).toArray();
    }

    /** Indefinite, with some diagonal entries zero. */
    public static Matrix random(int order, int entriesPerRow, double zeroShare, Random random) {
        Matrix.Builder matrix = new Matrix.Builder(order);
        for (int row = 0; row < order; row++) {
            matrix.add(row, row, random.nextDouble() < zeroShare ? 0 : random.nextGaussian());
            for (int k = 0; k < entriesPerRow && order > 1; k++) {
                matrix.add(row, (row + 1 + random.nextInt(order - 1)) % order, random.nextGaussian());
            }
        }
        return matrix.build();
    }

    /** A positive definite Hessian, and constraints of full rank but for the last few, which combine two others. */
    public static Matrix saddle(int variables, int independent, int dependent, Random random) {
        Matrix.Builder matrix = new Matrix.Builder(variables + independent + dependent);
        for (int i = 0; i < variables; i++) {
            int j = (i + 1 + random.nextInt(variables - 1)) % variables;
            double coupling = random.nextDouble();
            matrix.add(i, i, 1 + coupling).add(j, j, coupling).add(i, j, -coupling);
        }
        double[][] jacobian = new double[independent + dependent][variables];
        for (int row = 0; row < jacobian.length; row++) {
            if (row < independent) {
                for (int k = 0; k < 3; k++) {
                    jacobian[row][random.nextInt(variables)] = random.nextDouble(-1, 1);
                }
                jacobian[row][row] = 4;
            } else {
                Vectors.addScaled(random.nextDouble(0.5, 1), jacobian[random.nextInt(independent)], jacobian[row]);
                Vectors.addScaled(random.nextDouble(0.5, 1), jacobian[random.nextInt(independent)], jacobian[row]);
            }
            for (int column = 0; column < variables; column++) {
                if (jacobian[row][column] != 0) {
                    matrix.add(variables + row, column, jacobian[row][column]);
                }
            }
        }
        return matrix.build();
    }

    /** [hI Jᵀ; J 0], where J is the Laplacian of a grid. It has as many negative eigenvalues as positive. */
    public static Matrix gridEquations(int side, int dimensions, double hessian) {
        int cells = (int) Math.pow(side, dimensions);
        Matrix.Builder matrix = new Matrix.Builder(2 * cells);
        for (int cell = 0; cell < cells; cell++) {
            matrix.add(cell, cell, hessian).add(cells + cell, cell, 2.0 * dimensions);
            for (int stride = 1; stride < cells; stride *= side) {
                if (cell / stride % side > 0) {
                    matrix.add(cells + cell, cell - stride, -1).add(cells + cell - stride, cell, -1);
                }
            }
        }
        return matrix.build();
    }

    /** A positive definite chain, bordered by full constraint rows. */
    public static Matrix arrow(int chain, int fullRows, Random random) {
        Matrix.Builder matrix = new Matrix.Builder(chain + fullRows);
        for (int i = 0; i < chain; i++) {
            matrix.add(i, i, 3);
            if (i > 0) {
                matrix.add(i, i - 1, -1);
            }
            for (int row = 0; row < fullRows; row++) {
                matrix.add(chain + row, i, random.nextGaussian());
            }
        }
        return matrix.build();
    }

    /** A few variables, each in every one of many inequalities. */
    public static Matrix tall(int variables, int inequalities, Random random) {
        Matrix.Builder matrix = new Matrix.Builder(variables + inequalities);
        for (int row = variables; row < variables + inequalities; row++) {
            matrix.add(row, row, -Math.pow(10, random.nextDouble(-3, 3)));
            for (int column = 0; column < variables; column++) {
                matrix.add(row, column, random.nextGaussian());
            }
        }
        return matrix.build();
    }
}
