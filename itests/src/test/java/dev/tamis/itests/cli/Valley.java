package dev.tamis.itests.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rosenbrock's chained valley, Σ 100 (x[i+1] − x[i]²)² + (1 − x[i])². From −1.2 everywhere, Newton's method frees one
 * variable after another, so a long chain takes thousands of iterations.
 */
final class Valley {
    private Valley() {}

    static Path write(Path file, int variables) throws IOException {
        StringBuilder text = new StringBuilder("g3 1 1 0\n");
        text.append(variables + " 0 1 0 0\n0 1\n0 0\n0 " + variables + " 0\n0 0 0 1\n0 0 0 0 0\n");
        text.append("0 " + variables + "\n0 0\n0 0 0 0 0\nO0 0\no54\n" + 2 * (variables - 1) + "\n");
        for (int i = 0; i + 1 < variables; i++) {
            text.append("o2\nn100\no5\no1\nv" + (i + 1) + "\no5\nv" + i + "\nn2\nn2\n");
            text.append("o5\no1\nn1\nv" + i + "\nn2\n");
        }
        text.append("x" + variables + "\n");
        IntStream.range(0, variables).forEach(i -> text.append(i + " -1.2\n"));
        text.append("b\n" + "3\n".repeat(variables) + "G0 " + variables + "\n");
        IntStream.range(0, variables).forEach(i -> text.append(i + " 0\n"));
        return Files.writeString(file, text);
    }

    static double objective(double[] x) {
        return IntStream.range(0, x.length - 1)
                .mapToDouble(i -> 100 * Math.pow(x[i + 1] - x[i] * x[i], 2) + Math.pow(1 - x[i], 2))
                .sum();
    }

    static double objectiveAtStart(int variables) {
        double[] start = new double[variables];
        Arrays.fill(start, -1.2);
        return objective(start);
    }
}
