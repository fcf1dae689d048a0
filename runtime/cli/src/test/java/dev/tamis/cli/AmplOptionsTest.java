package dev.tamis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.Options;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplOptionsTest {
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
