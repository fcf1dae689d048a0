package dev.tamis.api;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Opens model files with whichever readers are installed, chosen by file name. */
@ProviderType
public interface Models {
    /** Whether a reader takes files with this name. */
    boolean canRead(Path file);

    /** Reads a model, with values for its named parameters. */
    Problem read(Path file, Map<String, String> parameters) throws ModelException;

    default Problem read(Path file) throws ModelException {
        return read(file, Map.of());
    }
}
