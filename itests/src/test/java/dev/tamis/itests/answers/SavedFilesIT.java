package dev.tamis.itests.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import dev.tamis.api.Solver;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of text file, saved in every way. */
class SavedFilesIT extends Written {
    private static final String MODEL = """
            # Température
            set S; param t {S};
            var x {S};
            minimize f: sum {s in S} (x[s] - t[s] - 1e4)^2; # last
            """;
    private static final String DATA = """
            param: S: t := # °C
              'Genève' -2.5
              Bern 1e4;
            """;
    private static final String PROFILE = """
            # réglé
            driver = filtersqp
            filter = envelope
            restoration = phase1
            hessian = exact
            qp = auto
            linear = auto
            tol = 1e-7
            max_iter = 1e4
            """;

    /** Minimise a free variable's square, with one free constraint. */
    private static final String NL = """
            g3 1 1 0
             1 1 1 0 0
             0 1
             0 0
             0 1 0
             0 0 0 1
             0 0 0 0 0
             1 1
             0 0
             0 0 0 0 0
            C0
            n0
            O0 0
            o5
            v0
            n2
            r
            3
            b
            3
            k0
            J0 1
            0 1
            G0 1
            0 0
            """;

    private static final List<UnaryOperator<String>> HABITS = List.of(
            text -> text,
            text -> text.replace("\n", "\r\n"),
            text -> text.replace('\n', '\r'),
            text -> text.replace("\n", " \t\n\n"),
            text -> text.replace(' ', '\t'),
            text -> text.replace(' ', '\u00A0').replace("\n", "\u00A0\n"),
            String::strip,
            text -> text.replace("1e4", "1D4").replace("1e-7", "1d-7"));

    private static final List<UnaryOperator<String>> UNICODE_HABITS = List.of(
            text -> "\uFEFF" + text,
            text -> text.replace('-', '\u2212'),
            text -> text.replace('\n', '\u2028').replace(' ', '\u202F'));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void eachReadsAsACleanFile(String encoding) throws Exception {
        Charset charset = Charset.forName(encoding);
        List<UnaryOperator<String>> habits = new ArrayList<>(HABITS);
        habits.addAll(encoding.startsWith("UTF") ? UNICODE_HABITS : List.of());
        for (UnaryOperator<String> habit : habits) {
            Problem problem =
                    read(habit.apply(MODEL).getBytes(charset), habit.apply(DATA).getBytes(charset));
            Solver solver = tamis.solver(Files.writeString(folder.resolve("saved.cfg"), habit.apply(PROFILE), charset));
            assertThat(problem.variableName(0)).isEqualTo("x['Genève']");
            assertThat(solver.solve(problem).point().x()).containsExactly(new double[] {9997.5, 2e4}, within(1e-6));
            assertThat(tamis.catalogue().profile("saved").keys()).hasSize(8).containsEntry("linear", "auto");

            Files.writeString(folder.resolve("named.col"), habit.apply("durée\n"), charset);
            Files.writeString(folder.resolve("named.row"), habit.apply("côté\ncoût\n"), charset);
            Problem named = tamis.models().read(Files.writeString(folder.resolve("named.nl"), NL));
            assertThat(List.of(named.variableName(0), named.constraintName(0), named.objectiveName()))
                    .containsExactly("durée", "côté", "coût");
        }
    }

    @Test
    void aLegacyCommentLeavesTheOtherLinesUnicode() throws Exception {
        String unicode = new String(utf8(DATA.replace('-', '\u2212')), StandardCharsets.ISO_8859_1);
        Problem problem = read(utf8(MODEL), ("# é\n" + unicode).getBytes(StandardCharsets.ISO_8859_1));
        assertThat(problem.variableName(0)).isEqualTo("x['Genève']");
        assertThat(tamis.solver("barrier").solve(problem).point().x()[0]).isCloseTo(9997.5, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void typographicDashesAndQuotesAreNamed(String encoding) {
        Charset charset = Charset.forName(encoding);
        assertThatThrownBy(() -> read(MODEL.replace('-', '–').getBytes(charset), utf8(DATA)))
                .hasMessageContainingAll("saved.mod", "line 4", "en dash");
        assertThatThrownBy(() -> read(utf8(MODEL), DATA.replace('-', '—').getBytes(charset)))
                .hasMessageContainingAll("saved.dat", "line 2", "em dash");
        assertThatThrownBy(() ->
                        read(utf8(MODEL), DATA.replace("'Genève'", "„Genève“").getBytes(charset)))
                .hasMessageContainingAll("saved.dat", "line 2", "quotation mark", "plain");
        Path profile = folder.resolve("typed.cfg");
        assertThatThrownBy(() -> tamis.solver(Files.writeString(profile, PROFILE.replace('-', '–'), charset)))
                .hasMessageContainingAll("typed.cfg:8", "en dash", "plain -");
        assertThatThrownBy(() -> tamis.solver(Files.writeString(profile, PROFILE.replace("exact", "“exact”"), charset)))
                .hasMessageContainingAll("typed.cfg:5", "left double quotation mark");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Problem read(byte[] model, byte[] data) throws IOException, ModelException {
        return tamis.models()
                .read(
                        Files.write(folder.resolve("saved.mod"), model),
                        List.of(Files.write(folder.resolve("saved.dat"), data)),
                        Map.of());
    }
}
