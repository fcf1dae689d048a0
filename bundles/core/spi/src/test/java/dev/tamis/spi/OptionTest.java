package dev.tamis.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
    enum Rule {
        LEAST_SQUARES,
        UNIT
    }

    @Test
    void readsNumbersAsPeopleTypeThem() {
        Option<Double> option = Option.positive("step", 1e-8, "");
        assertThat(Stream.of("1e-4", " 1E-4 ", "1D-4", "+.0001").map(option::parse))
                .containsOnly(Optional.of(1e-4));
        assertThat(option.parse("Infinity")).contains(Double.POSITIVE_INFINITY);
        assertThat(Stream.of("0", "-1", "NaN", "1f", "0,5", "").map(option::parse))
                .containsOnly(Optional.empty());
    }

    @Test
    void takesOnlyWholeNumbersInRange() {
        Option<Integer> option = Option.integer("count", 3, 1, 5000, "");
        assertThat(option.parse("1e3")).contains(1000);
        assertThat(Stream.of("0", "5001", "2.5", "inf").map(option::parse)).containsOnly(Optional.empty());
    }

    @Test
    void spellsChoicesWithHyphens() {
        Option<Rule> option = Option.choice("rule", Rule.LEAST_SQUARES, "");
        assertThat(option.range()).isEqualTo("least-squares | unit");
        assertThat(option.parse("UNIT")).contains(Rule.UNIT);
        assertThat(option.parse("none")).isEmpty();
    }

    @Test
    void readsFlags() {
        Option<Boolean> option = Option.flag("on", true, "");
        assertThat(option.parse("Yes")).contains(true);
        assertThat(option.parse("off")).contains(false);
        assertThat(option.parse("maybe")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1.5e-7, 0.99, 1000, 1e20, Double.POSITIVE_INFINITY})
    void readsItsOwnDefaultBack(double value) {
        Option<Double> option = Option.positive("step", value, "");
        assertThat(option.parse(option.defaultText())).contains(value);
    }
}
