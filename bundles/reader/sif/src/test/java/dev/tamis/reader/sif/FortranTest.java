package dev.tamis.reader.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FortranTest {
    @TempDir
    Path folder;

    /** A model whose objective is one element of X, with these cards from line 20 on. */
    static String element(String cards) {
        return Samples.cards("""
                NAME
                VARIABLES
                |X
                GROUPS
                N|OBJ
                ELEMENT TYPE
                EV|TYPE|X
                ELEMENT USES
                T|E|TYPE
                V|E|X||X
                GROUP USES
                E|OBJ|E
                ENDATA
                ELEMENTS
                TEMPORARIES
                I|K
                L|YES
                INDIVIDUALS
                T|TYPE
                """ + cards.replace(';', '\n') + "\nENDATA");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            - X ** 2 + 1 : -3
            X ** 3 ** 2 : 512
            X ** -1 * 3 : 1.5
            12 / X / 3 - 1 - 1 : 0
            1 / 2 * X : 0
            -7 / 2 + X * 1 / 4 : -2.5
            2 ** (-1) + 1. / 4 : 0.25
            (-X) ** 3 : -8
            1.5D1 + .5e0 * x + 1 0 : 26
            SIGN(X, -1.0) + DSIGN(-3.0, X - 2) : 1
            MOD(-7.0, X) + MOD(7, 4) / 2 : 0
            MAX(1.0, X, 1.5) * DMIN1(X, 3.0) : 4
            DIM(X, 0.5) + DIM(X, 5.0) : 1.5
            INT(-X - 0.7) + NINT(X + 0.5) / 2 : -1
            AINT(X + 1.9) / 2 + ANINT(-2.5) : -1.5
            FLOAT(1) / 2 + DBLE(X) + DPROD(X, X) : 6.5
            ABS(-X) + SQRT(X * 8) + LOG10(50 * X) : 8
            LOG(EXP(X)) + TAN(ATAN(X)) : 4
            ASIN(SIN(X / 2)) + ACOS(COS(X)) : 3
            COSH(X) * TANH(X) / SINH(X) : 1
            ATAN2(X, -X) / ATAN(1.0) : 3
            """)
    void followsFortransRules(String expression, double atTwo) throws Exception {
        assertThat(Samples.objective(read("F|||" + expression), 2)).isCloseTo(atTwo, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            X .LT. 2 : 1, 0, 0
            X .LE. 2.D0 : 1, 1, 0
            2.EQ.X : 0, 1, 0
            2..NE.X : 1, 0, 1
            X >= 2 : 0, 1, 1
            X + 1 .gt. 3 : 0, 0, 1
            .NOT. X == 1 .AND. X /= 3 : 0, 1, 0
            X < 2 .OR. X > 2 .AND. .FALSE. : 1, 0, 0
            X > 1 .EQV. X < 3 : 0, 1, 0
            (X > 1) .NEQV. .TRUE. : 1, 0, 0
            """)
    void evaluatesConditions(String condition, String atOneTwoThree) throws Exception {
        Problem problem = read("A|YES||" + condition + ";I|YES|R|1.0;E|YES|R|0.0;F|||R");
        assertThat(IntStream.of(1, 2, 3)
                        .mapToObj(x -> String.valueOf((int) Samples.objective(problem, x)))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(atOneTwoThree);
    }

    @Test
    void differentiatesOnlyTheBranchThatIsTaken() throws Exception {
        Problem problem = read("A|YES||X .GT. 0.0;A|R||X * X;I|YES|R|R *;I+|||SQRT(X);F|||R");
        assertThat(Samples.objective(problem, 4)).isEqualTo(32);
        assertThat(Samples.gradient(problem, 4)).containsExactly(20);
        assertThat(Samples.gradient(problem, -3)).containsExactly(-6);
        assertThat(Samples.curvature(problem, new double[] {-3}, 1)).containsExactly(2);
    }

    @Test
    void aFunctionIsUndefinedWhereNoCardAssignsIt() throws Exception {
        Problem problem = read("A|YES||X .GT. 0.0;I|YES|R|X * X;F|||R");
        assertThat(Samples.gradient(problem, 3)).containsExactly(6);
        assertThat(Samples.objective(problem, -3)).isNaN();
    }

    @Test
    void temporariesKeepTheirTypeAndMayBeAssignedAgain() throws Exception {
        Problem problem = read("A|K||2.9;A|X||X + 1;A|SPARE||UNKNOWN;F|||X ** K + K / 4;A|X||0.0");
        assertThat(Samples.objective(problem, -4)).isEqualTo(9);
    }

    private Problem read(String cards) throws Exception {
        return Samples.read(folder, element(cards));
    }
}
