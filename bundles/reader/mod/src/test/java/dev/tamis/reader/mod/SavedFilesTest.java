package dev.tamis.reader.mod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest extends Reading {
    private static final String MODEL = """
            # Température
            set S; param t {S}; /* given
            below */ var x {s in S} := t[s] - 1e4;
            minimize f: sum {s in S} x[s]^2; # end
            """;
    private static final String DATA = """
            param: S: t := # °C
              Genève -2.5
              Bern 1e4;
            """;

    static Stream<Arguments> variants() {
        return Stream.of(
                variant("UTF-8", text -> text),
                variant("UTF-8", text -> "\uFEFF" + text),
                variant("UTF-8", text -> text.replace("\n", "\r\n") + "\u001a"),
                variant("UTF-8", text -> text.replace('\n', '\r')),
                variant("UTF-8", text -> text.replace(' ', '\t').strip()),
                variant("UTF-8", text -> text.replace(' ', '\u00A0').replace('-', '\u2212')),
                variant("UTF-8", text -> text.replace("1e4", "1D4")),
                variant("UTF-16", text -> text),
                variant("UTF-16LE", text -> "\uFEFF" + text),
                variant("UTF-16LE", text -> text),
                variant("ISO-8859-1", text -> text.replace(' ', '\u00A0')));
    }

    private static Arguments variant(String charset, UnaryOperator<String> change) {
        return Arguments.of(Charset.forName(charset), change);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void readsAsACleanFile(Charset charset, UnaryOperator<String> change) throws Exception {
        Path model = Files.writeString(folder.resolve("m.mod"), change.apply(MODEL), charset);
        Path data = Files.writeString(folder.resolve("m.dat"), change.apply(DATA), charset);
        Problem problem = new ModReader().read(model, List.of(data), Map.of());
        assertThat(problem.start().x()).containsExactly(-10002.5, 0);
        assertThat(problem.variableName(0)).isEqualTo("x['Genève']");
        assertThat(objective(problem, 3, 4)).isEqualTo(25);
    }

    @Test
    void namesTypographicMarks() {
        assertThat(failure(MODEL, "param: S: t := a \u20132;"))
                .contains("d1.dat, line 1, column 18", "en dash", "plain -");
        assertThat(failure("set S = {\u201Ca\u201D};")).contains("left double quotation mark");
    }

    @Test
    void aFileCutAnywhereIsReadOrExplained() throws Exception {
        String whole = MODEL + "data;" + DATA + "for {s in S} {let x[s] := <<1;2,3>> x[s];} solve; printf '%g', f;";
        for (int length = 0; length < whole.length(); length++) {
            try {
                assertThat(read(whole.substring(0, length)).variables()).isEqualTo(2);
            } catch (ModelException refused) {
                assertThat(refused).hasNoCause().hasMessageContaining("m.mod");
            }
        }
    }
}
