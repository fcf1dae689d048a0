package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Evaluator;
import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import dev.tamis.spi.reader.ModelReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every component of the role {@code reader} promises, for a format that is text. */
public abstract class ModelReaderContract extends PluginContract<ModelReader> {
    /**
     * This model in the reader's format, with lines that end in a line feed: minimise x·y subject to x² + y ≥ 0 and
     * 0 ≤ x ≤ 4, with y free, starting from x = 2 and y = 3. The variables come in that order.
     */
    protected abstract String sample();

    /** The extension of the sample's file. */
    protected String extension() {
        return Collections.min(component().extensions());
    }

    private Path save(Path folder, byte[] content) throws IOException {
        return Files.write(folder.resolve("my model." + extension()), content);
    }

    private Path save(Path folder, String text) throws IOException {
        return save(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    private Problem read(Path file) throws ModelException {
        return component().read(file, Map.of());
    }

    private static void assertIsTheSample(Problem problem) {
        double infinity = Double.POSITIVE_INFINITY;
        assertThat(problem.maximises()).isFalse();
        assertThat(problem.start().x()).containsExactly(2, 3);
        assertThat(problem.variableBounds().lower()).containsExactly(0, -infinity);
        assertThat(problem.variableBounds().upper()).containsExactly(4, infinity);
        assertThat(problem.constraintBounds().lower()).containsExactly(new double[] {0}, within(0.0));
        assertThat(problem.constraintBounds().upper()).containsExactly(infinity);

        double[] x = {3, 5};
        double[] constraints = new double[1];
        double[] gradient = new double[2];
        Evaluator evaluator = problem.newEvaluator();
        assertThat(evaluator.values(x, constraints)).isEqualTo(15);
        assertThat(constraints).containsExactly(14);
        evaluator.derivatives(x, gradient, new double[problem.jacobianPattern().size()]);
        assertThat(gradient).containsExactly(5, 3);
        assertThat(Dense.jacobian(problem, x).data).containsExactly(6, 1);
        assertThat(Dense.hessian(problem, x, 7, 2).data).containsExactly(new double[] {4, 7, 7, 0}, within(0.0));
    }

    private static void assertRefuses(Path file, ThrowingCallable reading) {
        assertThatThrownBy(reading)
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(String.valueOf(file.getFileName()));
    }

    @Test
    void namesItsExtensionsInLowerCaseWithoutTheDot() {
        assertThat(component().extensions())
                .isNotEmpty()
                .allMatch(extension -> extension.matches("[a-z0-9][a-z0-9.]*"));
    }

    @Test
    void readsAProblemThatOutlivesItsFile(@TempDir Path folder) throws IOException, ModelException {
        Path file = save(folder, sample());
        Problem problem = read(file);
        Files.delete(file);
        assertIsTheSample(problem);
    }

    @Test
    void readsFilesAsEditorsSaveThem(@TempDir Path folder) throws IOException, ModelException {
        ModelReader reader = component();
        for (String text : List.of(sample().replace("\n", "\r\n"), "\uFEFF" + sample(), sample() + "\n\n")) {
            assertIsTheSample(reader.read(save(folder, text), Map.of()));
        }
    }

    @Test
    void refusesAParameterThatTheModelLacks(@TempDir Path folder) throws IOException {
        Path file = save(folder, sample());
        assertThatThrownBy(() -> component().read(file, Map.of("ABSENT", "1")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("ABSENT");
    }

    @Test
    void namesAFileThatIsMissingOrEmpty(@TempDir Path folder) throws IOException {
        Path file = save(folder, "");
        assertRefuses(file, () -> read(file));
        Files.delete(file);
        assertRefuses(file, () -> read(file));
    }

    @Test
    void namesAFileThatHoldsNoise(@TempDir Path folder) throws IOException {
        byte[] noise = new byte[500];
        new Random(1).nextBytes(noise);
        Path file = save(folder, noise);
        assertRefuses(file, () -> read(file));
    }

    /** What is left may be a smaller model, so it need not be refused. */
    @Test
    void failsOnlyWithAModelExceptionWhereverTheFileIsCut(@TempDir Path folder) throws IOException {
        for (int length = 1; length < sample().length(); length++) {
            Path file = save(folder, sample().substring(0, length));
            Throwable failure = catchThrowable(() -> read(file));
            if (failure != null) {
                assertThat(failure).as("cut after %s characters", length).isInstanceOf(ModelException.class);
            }
        }
    }
}
