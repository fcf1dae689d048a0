package dev.tamis.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.itests.cli.Launcher.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SifIT {
    /** Minimise Σ xᵢ² / i subject to Σ xᵢ = 1. The least value is 2 / (N(N + 1)). */
    private static final String SHARE = """
            NAME          SHARE
             IE N                   3              $-PARAMETER
             IE 1                   1
            VARIABLES
             DO I         1                        N
             X  X(I)
             ND
            GROUPS
             DO I         1                        N
             RI WIDTH     I
             XN COST(I)   X(I)      1.0
             ZN COST(I)   'SCALE'                  WIDTH
             XE TOTAL     X(I)      1.0
             ND
            CONSTANTS
                SHARE     TOTAL     1.0
            GROUP TYPE
             GV SQUARE    T
            GROUP USES
             DO I         1                        N
             XT COST(I)   SQUARE
             ND
            ENDATA
            GROUPS        SHARE
            INDIVIDUALS
             T  SQUARE
             F                      T * T
            ENDATA
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("SHARE.SIF"), SHARE);
    }

    @Test
    void solvesAtTheSizeThatAParameterSets() throws Exception {
        Output output = new Launcher(folder).run("solve", "SHARE.SIF", "--param", "N=4");

        assertThat(output.exitCode()).isZero();
        assertThat(output.number("objective", 1)).isCloseTo(0.1, within(1e-6));
        assertThat(output.number("X4", 1)).isCloseTo(0.4, within(1e-5));
    }

    @Test
    void inspectListsTheParameters() throws Exception {
        Launcher launcher = new Launcher(folder);

        assertThat(launcher.run("inspect", "SHARE.SIF").out()).containsPattern("parameters\\s+N +3\\n");
        assertThat(launcher.run("inspect", "--json", ".", "--param", "N=7").out())
                .contains("\"variables\":7,", "\"parameters\":{\"N\":\"7\"}");
    }
}
