package dev.tamis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.ForwardingProblem;
import dev.tamis.api.Problem;
import dev.tamis.api.Status;
import dev.tamis.cli.output.SolFile;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolFileTest {
    @Test
    void writesEveryPartInOrder() throws IOException {
        assertThat(write(true, Map.of("ampl.options", "3 0 1 0"), 10, 0)).isEqualTo("""
                tamis 1.2.3: optimal: as arranged
                7 iterations, objective 1200

                Options
                3
                0
                1
                0
                1
                1
                2
                2
                20.0
                40.0
                30.0
                objno 0 0
                suffix 4 2 13 0 0
                ipopt_zL_out
                0 0
                1 0
                suffix 4 1 13 0 0
                ipopt_zU_out
                0 10.0
                suffix 4 2 3 0 0
                rc
                0 10.0
                1 0
                """);
    }

    @ParameterizedTest
    @CsvSource({"false, 5, 5.0, 0", "false, -5, 0, -5.0", "true, 5, 0, 5.0", "true, -5, -5.0, 0"})
    void givesADualToTheBoundThatItsSignAndTheSenseImply(boolean maximises, double dual, String lower, String upper)
            throws IOException {
        assertThat(write(maximises, Map.of(), dual, 0))
                .contains("ipopt_zL_out\n0 " + lower + "\n", "ipopt_zU_out\n0 " + upper + "\n", "rc\n0 " + dual + "\n");
    }

    @Test
    void theToleranceFollowsTheCounts() throws IOException {
        assertThat(write(true, Map.of("ampl.options", "3 1 3 0", "ampl.tolerance", "1e-06"), 0, 0))
                .contains("Options\n5\n1\n3\n0\n1\n1\n2\n2\n1e-06\n20.0\n");
    }

    @Test
    void otherFormatsAndBareHeadersGetTheUsualOptions() throws IOException {
        assertThat(write(true, Map.of("ampl.options", "0"), 0, 0)).isEqualTo(write(true, Map.of(), 0, 0));
        assertThat(write(true, Map.of(), 0, 0)).contains("Options\n3\n1\n1\n0\n1\n1\n2\n2\n20.0\n");
    }

    @Test
    void aCaveatIsInTheMessageEvenWhenTheVerdictIsCutShort() throws IOException {
        Problem relaxed = new ForwardingProblem(new Paddock()) {
            @Override
            public List<String> caveats() {
                return List.of("2 integer variables are treated as continuous");
            }
        };
        StringWriter text = new StringWriter();

        SolFile.of("tamis", relaxed, Paddock.result(Status.OPTIMAL, 1200, 0, 0)).writeTo(text);

        assertThat(text.toString())
                .containsSubsequence("\nnote that 2 integer variables are treated as continuous\n", "\nOptions\n");
    }

    private static String write(boolean maximises, Map<String, String> attributes, double... boundDuals)
            throws IOException {
        StringWriter text = new StringWriter();
        Problem problem = new Paddock(maximises, List.of("x", "y"), attributes);
        SolFile.of("tamis 1.2.3", problem, Paddock.result(Status.OPTIMAL, 1200, boundDuals))
                .writeTo(text);
        return text.toString();
    }
}
