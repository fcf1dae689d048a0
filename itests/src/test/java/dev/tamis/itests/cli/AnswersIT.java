package dev.tamis.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswersIT {
    @TempDir
    Path folder;

    @Test
    void aSolveStartsFromItsOwnFileAndReplacesIt() throws Exception {
        Launcher launcher = new Launcher(folder);
        Path model = Launcher.EXAMPLES.resolve("can.nl");
        assertThat(launcher.run("solve", model, "--sol", "can.sol").number("work", 1))
                .isGreaterThan(2);
        assertThat(launcher.run("solve", model, "--start", "can.sol", "--json", "can.json")
                        .out())
                .contains(" 0 iterations");
        Launcher.Output again =
                launcher.run("solve", model, "--start", "can.json", "--json", "can.json", "--profile", "fils");
        assertThat(again.exitCode()).isZero();
        assertThat(again.err()).isEmpty();
        assertThat(folder.resolve("can.json")).content().contains("\"iterations\": 0", "\"profile\": \"fils\"");
    }

    @Test
    void aConflictIsInTheSummaryAndTheJson() throws Exception {
        Files.writeString(folder.resolve("short.mod"), "var a <= 1; var b <= 2; minimize f: a^2; demand: a + b >= 5;");
        Launcher.Output output = new Launcher(folder).run("solve", "short.mod", "--json", "short.json");
        assertThat(output.exitCode()).isEqualTo(1);
        assertThat(output.out().replaceAll(" +", " "))
                .contains("constraint demand >= 5 3 2 2\n", "variable b <= 2 2 0 2\n", "Relax or drop one member");
        assertThat(Files.readString(folder.resolve("short.json")).replaceAll("\\s", ""))
                .contains(
                        "{\"group\":1,\"subject\":\"variable\",\"index\":1,\"name\":\"b\",\"side\":\"upper\",\"bound\":2.0,");
    }
}
