package dev.tamis.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.itests.cli.Launcher.Output;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplModelIT {
    @TempDir
    Path folder;

    /** The logarithms are undefined at the start, so only constraints that have become bounds let the solve begin. */
    @ParameterizedTest
    @CsvSource({"maximize, 1", "minimize, -1"})
    void solvesWithDataAndPrintsEachDualByName(String sense, int sign) throws Exception {
        Files.writeString(folder.resolve("share.mod"), """
                set USES; param weight {USES}; param budget default 1;
                var x {USES};
                %s utility: %d * sum {u in USES} weight[u] * log(x[u]);
                total: sum {u in USES} x[u] <= budget;
                least {u in USES}: x[u] >= 0.5;
                cap: 1 - 2 * x['food'] >= -3;
                lease: 4 * x['rent'] = 4;
                solve;
                printf "fun: %%.9f\\nduals: %%.9f %%.9f %%.9f %%.9f %%.9f\\n",
                    x['fun'], total, cap, lease, least['tax'], x['food'].rc;
                """.formatted(sense, sign));
        Files.writeString(folder.resolve("share.dat"), "param: USES: weight := food 6  rent 3  fun 4  tax 0.1;");

        Output output = new Launcher(folder).run("solve", "share.mod", "share.dat", "--param", "budget=7.5");

        assertThat(output.err()).isEmpty();
        assertThat(output.exitCode()).isZero();
        assertThat(output.number("fun:", 1)).isCloseTo(4, within(1e-6));
        double[] duals = {1, -1, 0.5, -0.8, 0};
        for (int k = 0; k < duals.length; k++) {
            assertThat(output.number("duals:", k + 1)).isCloseTo(sign * duals[k], within(1e-6));
        }
    }

    @Test
    void namesAConstraintThatContradictsABound() throws Exception {
        Files.writeString(folder.resolve("m.mod"), "var x <= 1; minimize f: x^2; tooHigh: x >= 2;");

        Output output = new Launcher(folder).run("solve", "m.mod", "--quiet");

        assertThat(output.exitCode()).isOne();
        assertThat(output.out()).contains("infeasible", "tooHigh by");
    }

    @Test
    void otherFormatsTakeNoDataFile() throws Exception {
        Files.writeString(folder.resolve("can.dat"), "");

        Output output = new Launcher(folder).run("solve", Launcher.EXAMPLES.resolve("can.nl"), "can.dat");

        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains("takes no data file");
    }
}
