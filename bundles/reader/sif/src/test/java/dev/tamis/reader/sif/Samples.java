package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Small models, written with bars between their fields, and their values. */
final class Samples {
    private static final int[] STARTS = {1, 4, 14, 24, 39, 49};

    /**
     * Minimise Σᵢ (xᵢ − i)² / 2 + 3·(x₁ − x₂)·sin(x_N) subject to 0 ≤ x₁x₂ + x_N − 1 ≤ 4 and −1 ≤ x ≤ 5, from xᵢ = 2i.
     */
    static final String CHAIN = cards("""
            * A comment.
            NAME          CHAIN
            *IE N                   9              $-PARAMETER
             IE N                   3              $-PARAMETER     the length
             RE W                   3.0            $-PARAMETER
            IE|1||1
            VARIABLES
            DO|I|1||N
            X|X(I)
            ND
            GROUPS
            DO|I|1||N
            XN|FIT(I)|X(I)|1.0|'SCALE'|2.0
            OD|I
            N|WAVE
            XG|AREA|X(N)|1.0
            CONSTANTS
            DO|I|1||N
            RI|RI|I
            Z|B|FIT(I)||RI
            ND
            |B|AREA|1.0
            RANGES
            |R|AREA|4.0
            BOUNDS
            LO|B|'DEFAULT'|-1.0
            UP|B|'DEFAULT'|5.0
            START POINT
            DO|I|1||N
            RI|RI|I
            RM|2I|RI|2.0
            ZV|S|X(I)||2I
            ND
            ELEMENT TYPE
            EV|PRODUCT|A||B
            EV|SWING|A||B
            EV|SWING|C
            IV|SWING|GAP||ANGLE
            ELEMENT USES
            T|P|PRODUCT
            V|P|A||X1
            V|P|B||X2
            T|S|SWING
            V|S|A||X1
            V|S|B||X2
            ZV|S|C||X(N)
            GROUP TYPE
            GV|SQUARE|T
            GROUP USES
            DO|I|1||N
            XT|FIT(I)|SQUARE
            ND
            ZE|WAVE|S||W
            E|AREA|P
            OBJECT BOUND
            LO|KNOWN||-99.0
            ENDATA

            ELEMENTS      CHAIN
            TEMPORARIES
            R|SINE
            M|SIN
            INDIVIDUALS
            T|PRODUCT
            F|||A * B
            G|A||B
            G|B||A
            H|A|B|1.0
            T|SWING
            R|GAP|A|1.0|B|-1.0
            R|ANGLE|C|1.0
            A|SINE||SIN( ANGLE )
            F|||GAP *
            F+|||SINE
            ENDATA

            GROUPS        CHAIN
            INDIVIDUALS
            T|SQUARE
            F|||T ** 2
            ENDATA
            """);

    private Samples() {}

    /** Lays out in columns each line that has a bar, and ND. Other lines stay as they are. */
    static String cards(String text) {
        return text.lines().map(Samples::card).collect(Collectors.joining("\n", "", "\n"));
    }

    static Problem read(Path folder, String text) throws IOException, ModelException {
        return read(folder, text.getBytes(StandardCharsets.UTF_8), Map.of());
    }

    static Problem read(Path folder, byte[] bytes, Map<String, String> parameters) throws IOException, ModelException {
        return new SifReader().read(Files.write(folder.resolve("model.SIF"), bytes), parameters);
    }

    /** A model of the data part alone. */
    static Problem data(Path folder, String text) throws IOException, ModelException {
        return read(folder, cards("NAME\n" + text + "ENDATA"));
    }

    static double objective(Problem problem, double... x) {
        return problem.newEvaluator().values(x, new double[problem.constraints()]);
    }

    static double[] constraints(Problem problem, double... x) {
        double[] values = new double[problem.constraints()];
        problem.newEvaluator().values(x, values);
        return values;
    }

    static double[] gradient(Problem problem, double... x) {
        double[] gradient = new double[x.length];
        problem.newEvaluator()
                .derivatives(x, gradient, new double[problem.jacobianPattern().size()]);
        return gradient;
    }

    /** The Hessian of the objective plus every constraint, times a vector. */
    static double[] curvature(Problem problem, double[] x, double... vector) {
        double[] ones = new double[problem.constraints()];
        Arrays.fill(ones, 1);
        double[] product = new double[x.length];
        problem.newEvaluator().hessianProduct(x, 1, ones, vector, product);
        return product;
    }

    private static String card(String line) {
        if (!line.contains("|") && !line.equals("ND")) {
            return line;
        }
        String[] fields = line.split("\\|", -1);
        StringBuilder card = new StringBuilder();
        for (int k = 0; k < fields.length; k++) {
            card.append(" ".repeat(STARTS[k] - card.length())).append(fields[k]);
        }
        return card.toString();
    }
}
