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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplIT {
    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("tmp.pyomo.nl"), Launcher.example("paddock.nl"));
    }

    @Test
    void dualsAreRatesOfTheMaximisedObjective() throws Exception {
        Output output = new Launcher(folder)
                .with("tamis_options", "max_iter=1 print_level 0")
                .run(
                        "tmp.pyomo",
                        "-AMPL",
                        "max_iter='200'",
                        "max_cpu_time=600",
                        "hessian_approximation=limited-memory");

        assertThat(output).isEqualTo(new Output(0, "", ""));
        Sol sol = Sol.read(folder.resolve("tmp.pyomo.sol"));
        assertThat(sol.code()).isZero();
        assertThat(sol.x()).containsExactly(new double[] {40, 30}, within(1e-5));
        assertThat(sol.duals()).containsExactly(new double[] {20}, within(1e-5));
        assertThat(sol.suffixes().get("ipopt_zU_out").get(0)).isCloseTo(10, within(1e-5));
        assertThat(sol.suffixes().get("ipopt_zL_out").get(0)).isZero();
        assertThat(sol.suffixes().get("rc").get(0)).isCloseTo(10, within(1e-5));
    }

    @Test
    void ipoptsTuningOptionsReachTheDriverOrAreSaidToBeIgnored() throws Exception {
        Output output = new Launcher(folder)
                .with(
                        "tamis_options",
                        "mu_strategy=monotone bound_push=1e-3 max_soc=2 acceptable_iter=5 linear_solver=ma57")
                .run("tmp.pyomo", "-AMPL", "mu_init=0.125", "nlp_scaling_method=none", "warm_start_init_point=no");

        assertThat(output.err()).isEqualTo("tamis: warning: these Ipopt options have no effect here: linear_solver\n");
        assertThat(output.out()).containsPattern("\n +0 .* 1\\.25e-01\n").contains("status      optimal");
    }

    @Test
    void aLimitIsAnAnswerAndExitsZero() throws Exception {
        Output output = new Launcher(folder).with("tamis_options", "max_iter=1").run("tmp.pyomo.nl", "-AMPL");
        assertThat(output.exitCode()).isZero();
        assertThat(Sol.read(folder.resolve("tmp.pyomo.sol")).code()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "tmp.pyomo, print_levle=0, did you mean 'print_level'?",
        "tmp.pyomo, max_iter=many, many",
        "absent, tol=1e-6, absent.nl: no such file"
    })
    void badInputExitsOneWithNoAnswer(String stub, String option, String message) throws Exception {
        Output output = new Launcher(folder).run(stub, "-AMPL", option);
        assertThat(output.exitCode()).isEqualTo(1);
        assertThat(output.err()).hasLineCount(1).contains(message);
        assertThat(folder.toFile().list()).containsExactly("tmp.pyomo.nl");
    }

    @Test
    void theVersionIsThreeNumbers() throws Exception {
        assertThat(new Launcher(folder).run("-v").out())
                .matches("tamis \\d+\\.\\d+\\.\\d+\n")
                .doesNotContain("0.0.0");
    }
}
