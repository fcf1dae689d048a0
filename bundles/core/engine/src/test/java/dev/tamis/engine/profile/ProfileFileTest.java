package dev.tamis.engine.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileFileTest {
    private static ProfileFile read(String text, String charset) throws IOException {
        return ProfileFile.read(
                "my.cfg",
                "dev.tamis.profile~my.CFG",
                new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "ISO-8859-1, false"
    })
    void readsAFileHoweverItWasSaved(String charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = "driver\u00a0=\u00a0interior\u00a0\n# café \\\n\n\ttol: 1e-6 \ndescription = Très \\\n  fin";
            ProfileFile file = read((marked ? "\ufeff" : "") + text.replace("\n", end), charset);
            assertThat(file.profile()).isEqualTo("my");
            assertThat(file.keys()).isEqualTo(Map.of("driver", "interior", "tol", "1e-6", "description", "Très fin"));
            assertThat(file.locate(List.of("filter: not set", "tol: bad")))
                    .isEqualTo("my.cfg:4: tol: bad\nmy.cfg: filter: not set");
        }
    }

    @Test
    void refusesWhatIsAmbiguousOrForeign() {
        assertThatThrownBy(() -> read("tol=1\n\ntol=2", "UTF-8")).hasMessage("my.cfg:3: tol: is already set on line 1");
        assertThatThrownBy(() -> read("PK\3\4\0\0\0\0", "UTF-8")).hasMessage("my.cfg: is not a text file");
        assertThatThrownBy(() -> read("description = C:\\users", "UTF-8")).hasMessageStartingWith("my.cfg:1: ");
    }
}
