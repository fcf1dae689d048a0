package dev.tamis.reader.sif;

import static dev.tamis.reader.sif.Samples.CHAIN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Degree;
import dev.tamis.api.Problem;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SifReaderTest {
    private static final double ROUNDING = 1e-13;

    @TempDir
    Path folder;

    static Stream<byte[]> forms() {
        String commented =
                CHAIN.replace("A comment", "Caf\u00e9 \u0085 cr\u00e8me").replace("the length", "l\u00e4ngd");
        return Stream.of(
                CHAIN.getBytes(UTF_8),
                CHAIN.replace("\n", "\r\n").getBytes(UTF_8),
                CHAIN.replace("\n", "\r").getBytes(UTF_8),
                CHAIN.replace("\n", " ".repeat(90) + "\t\n").getBytes(UTF_8),
                CHAIN.stripTrailing().getBytes(UTF_8),
                ("\uFEFF" + CHAIN).getBytes(UTF_8),
                ("\uFEFF" + CHAIN).getBytes(UTF_16LE),
                CHAIN.getBytes(UTF_16),
                CHAIN.getBytes(UTF_16LE),
                CHAIN.getBytes(UTF_16BE),
                commented.getBytes(ISO_8859_1),
                commented.getBytes(UTF_8),
                CHAIN.replace("A comment", "long ".repeat(9000)).getBytes(UTF_8),
                (CHAIN + "C     Notes after the last part\n").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAModelHoweverItWasSaved(byte[] bytes) throws Exception {
        Problem problem = Samples.read(folder, bytes, Map.of());
        double[] x = problem.start().x();
        double sine = Math.sin(6);
        double cosine = Math.cos(6);

        assertThat(problem.name()).isEqualTo("model");
        assertThat(problem.warnings()).isEmpty();
        assertThat(x).containsExactly(2, 4, 6);
        assertThat(problem.variableName(2)).isEqualTo("X3");
        assertThat(problem.constraintName(0)).isEqualTo("AREA");
        assertThat(problem.variableBounds().lower()).containsExactly(-1, -1, -1);
        assertThat(problem.variableBounds().upper()).containsExactly(5, 5, 5);
        assertThat(problem.constraintBounds().lower()).containsExactly(0);
        assertThat(problem.constraintBounds().upper()).containsExactly(4);
        assertThat(problem.constraintDegree(0)).isEqualTo(Degree.QUADRATIC);
        assertThat(Samples.objective(problem, x)).isCloseTo(7 - 6 * sine, within(ROUNDING));
        assertThat(Samples.constraints(problem, x)).containsExactly(13);
        assertThat(Samples.gradient(problem, x))
                .containsExactly(new double[] {1 + 3 * sine, 2 - 3 * sine, 3 - 6 * cosine}, within(ROUNDING));
        assertThat(Samples.curvature(problem, x, 1, 0, 0))
                .containsExactly(new double[] {1, 1, 3 * cosine}, within(ROUNDING));
    }

    @Test
    void listsItsParametersAndTakesTheUsersValues() throws Exception {
        assertThat(Samples.read(folder, CHAIN).parameters())
                .containsExactly(Map.entry("N", "3"), Map.entry("W", "3.0"));

        Problem problem = Samples.read(folder, CHAIN.getBytes(UTF_8), Map.of("N", "1000", "W", "0.12345678901234"));

        assertThat(problem.parameters()).containsExactly(Map.entry("N", "1000"), Map.entry("W", "0.12345678901234"));
        assertThat(problem.variables()).isEqualTo(1000);
        assertThat(Samples.objective(problem, problem.start().x()))
                .isCloseTo(1000.0 * 1001 * 2001 / 12 - 2 * 0.12345678901234 * Math.sin(2000), within(1e-7));
    }

    @Test
    void derivativesComeFromTheFunctionEvenIfItsCardsAreWrong() throws Exception {
        Problem problem = Samples.read(folder, CHAIN.replace(Samples.cards("H|A|B|1.0"), Samples.cards("H|A|B|7.0")));
        assertThat(Samples.curvature(problem, problem.start().x(), 1, 0, 0)[1]).isEqualTo(1);
    }

    @Test
    void readsFreeFormat() throws Exception {
        Problem problem = Samples.read(folder, """
                NAME          FREE
                FREE FORMAT
                RE K_2.0 $-PARAMETER
                GROUPS;N COST;L CAP
                VARIABLES;_U COST 3.0 CAP 1.0;Z V CAP_K
                ELEMENT TYPE;EV CUBE T
                ELEMENT USES
                    T E CUBE;V E T_V   $ a comment; not a card
                FIXED FORMAT
                GROUP USES
                 E  COST      E
                ENDATA
                ELEMENTS      FREE
                FREE FORMAT
                INDIVIDUALS;T CUBE;F__T*T*T+0.0000000000000*T
                ENDATA
                """);
        assertThat(problem.parameters()).containsExactly(Map.entry("K", "2.0"));
        assertThat(problem.objectiveName()).isEqualTo("COST");
        assertThat(Samples.objective(problem, 5, 2)).isEqualTo(23);
        assertThat(Samples.constraints(problem, 5, 2)).containsExactly(9);
    }

    @Test
    void appliesDefaultTypesParametersWeightsAndGlobals() throws Exception {
        Problem problem = Samples.read(folder, Samples.cards("""
                NAME
                RE|THREE||3.0
                VARIABLES
                |X
                GROUPS
                N|OBJ|X|1.0
                E|EQ|'SCALE'|4.0
                BOUNDS
                LO|B|'DEFAULT'|-7.0
                START POINT
                V|S|'DEFAULT'|2.0
                ELEMENT TYPE
                EV|POWER|V
                EP|POWER|P||UNUSED
                ELEMENT USES
                T|'DEFAULT'|POWER
                V|E1|V||X
                P|E1|P|2.0
                V|E2|V||NEW
                ZP|E2|P||THREE
                GROUP TYPE
                GP|TIMES|C
                GV|TIMES|T
                GROUP USES
                T|'DEFAULT'|TIMES
                E|OBJ|E1||E2|-2.0
                P|OBJ|C|10.0
                E|EQ|E1|0.5|E1
                ZP|EQ|C||THREE
                ENDATA
                GROUPS
                TEMPORARIES
                R|HALF
                GLOBALS
                A|HALF||0.5
                INDIVIDUALS
                T|TIMES
                F|||HALF * C * T * T
                ENDATA
                ELEMENTS
                INDIVIDUALS
                T|POWER
                F|||V ** P
                ENDATA
                """));
        assertThat(problem.variableName(1)).isEqualTo("NEW");
        assertThat(problem.start().x()).containsExactly(2, 2);
        assertThat(problem.variableBounds().lower()).containsExactly(-7, -7);
        assertThat(Samples.objective(problem, 2, -1)).isEqualTo(5 * 8 * 8);
        assertThat(Samples.constraints(problem, 2, -1)).containsExactly(1.5 * 6 * 6 / 4);
    }
}
