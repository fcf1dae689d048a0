package dev.tamis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplOptionsTest {
    @Test
    void ipoptsAbsoluteTolerancesAreOursUnderAnyProfile() {
        AmplOptions options = AmplOptions.of(Map.of(
                "constr_viol_tol", "1e-7", "dual_inf_tol", "0.1", "compl_inf_tol", "1e-5", "bound_relax_factor", "0"));

        Map<String, String> keys = Map.of(
                "violation_tol", "1e-7", "stationarity_tol", "0.1", "complementarity_tol", "1e-5", "relaxation", "0");
        assertThat(options).isEqualTo(new AmplOptions("auto", new Options(keys), 5, List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a=1 b=2 | {a=1, b=2}",
                "a = 1   B 2 | {a=1, b=2}",
                "a='x y' b=\"it's\" | {a=x y, b=it's}",
                "a b=2 c | {a=yes, b=2, c=yes}",
                "a=1 b=2 a=3 | {b=2, a=3}"
            })
    void readsEachSpellingInTheEnvironmentAndInOneArgument(String text, String expected) {
        assertThat(AmplKeywords.parse(text, List.of())).hasToString(expected);
        assertThat(AmplKeywords.parse("", List.of(text))).hasToString(expected);
    }

    @Test
    void argumentsOverrideTheEnvironmentAndStandApart() {
        assertThat(AmplKeywords.parse("tol=1 a=2", List.of("b", "c", "tol=3", "profile=my $1 files\\a.cfg")))
                .hasToString("{a=2, b=yes, c=yes, tol=3, profile=my $1 files\\a.cfg}");
    }

    @Test
    void aFileOfOptionsLiesUnderTheOthers(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my ipopt.opt"), "# tuned\r\ntol 1e-3 # loose\r\n\r\nprofile a#1.cfg\r\nmax_iter 7");

        assertThat(AmplKeywords.parse("tol=1e-5", List.of("option_file_name=\"" + file + "\"")))
                .hasToString("{profile=a#1.cfg, max_iter=7, tol=1e-5}");
        assertThat(AmplKeywords.parse("option_file_name=''", List.of())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "bad.opt, tol=, 'bad.opt, line 2: option ''tol'' has no value'",
        "bad.opt, option_file_name bad.opt, 'line 2: a file of options cannot name another'",
        "bed.opt, tol 1, 'bed.opt: no such file'",
        "., tol 1, cannot read this file of options"
    })
    void namesWhatIsWrongWithAFileOfOptions(String name, String line, String message, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("bad.opt"), "max_iter 7\n" + line);

        assertThatThrownBy(() -> AmplKeywords.parse("", List.of("option_file_name=" + folder.resolve(name))))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }

    @Test
    void translatesIpoptsNames() {
        AmplOptions options = parse("tol=1e-6 max_iter=9 max_wall_time=20 max_cpu_time=1e6 print_level=0 sb=yes"
                + " hessian_approximation=limited-memory warm_start_init_point=yes linear_solver=ma57 profile=ipm-4d");
        Map<String, String> keys =
                Map.of("tol", "1e-6", "max_iter", "9", "time_limit", "20", "hessian", "lbfgs", "warm_start", "yes");
        assertThat(options).isEqualTo(new AmplOptions("ipm-4d", new Options(keys), 0, List.of("linear_solver")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "tol= | option 'tol' has no value",
                "=1 | a value has no key",
                "tol='1 | a quote is not closed",
                "print_level=13 | print_level must be from 0 to 12",
                "max_cpu_time=soon | max_cpu_time must be a positive number",
                "hessian_approximation=sr1 | must be exact or limited-memory"
            })
    void namesWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(UsageException.class).hasMessageContaining(message);
    }

    private static AmplOptions parse(String text) {
        return AmplOptions.of(AmplKeywords.parse(text, List.of()));
    }
}
