package dev.tamis.reader.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.ModelException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's parser, which rounds correctly, is the reference. */
class NumbersTest {
    @Property(tries = 20, seed = "1")
    void roundsEveryNumberAsTheJdkDoes(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        List<String> numbers = new ArrayList<>();
        for (int k = 0; k < 2000; k++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-90, 90));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            numbers.add(Double.toString(value));
            numbers.add(tie.round(new MathContext(random.nextInt(1, 22), RoundingMode.UP))
                    .toString());
            numbers.add(tie.round(new MathContext(18, RoundingMode.DOWN)).toPlainString());
            numbers.add(Long.toString(random.nextLong() >> random.nextInt(12)));
        }
        assertParsedAsByTheJdk(numbers);
    }

    @Test
    void takesEveryFormAndTheEdgesOfTheRange() throws Exception {
        assertParsedAsByTheJdk(List.of(
                "0",
                "-0",
                "+1",
                ".5",
                "5.",
                "007",
                "1E+2",
                "0e999",
                "0.000",
                "9007199254740993",
                "9007199254740995",
                "1e23",
                "4.9e-324",
                "2e-324",
                "2.2250738585072011e-308",
                "1.7976931348623157e308",
                "1e309",
                "1e-99999999999",
                "123456789012345678901234567890"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "e5", "1e", "1e+", "1.2.3", "--1", "0x10", "1d", "infinite"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> tokens(List.of(text)).real())
                .hasMessage("numbers, line 1: expected a number, but found \"" + text + "\"");
    }

    private static void assertParsedAsByTheJdk(List<String> numbers) throws IOException, ModelException {
        TextTokens tokens = tokens(numbers);
        for (String number : numbers) {
            assertThat(Double.doubleToLongBits(tokens.real()))
                    .as(number)
                    .isEqualTo(Double.doubleToLongBits(Double.parseDouble(number)));
            tokens.endLine();
        }
    }

    private static TextTokens tokens(List<String> lines) throws IOException {
        byte[] bytes = Samples.text(String.join("\n", lines) + "\n");
        return new TextTokens("numbers", Input.open(new ByteArrayInputStream(bytes), bytes.length));
    }
}
