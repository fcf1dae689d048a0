package dev.tamis.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Opens model files with whichever readers are installed, chosen by file name. */
@ProviderType
public interface Models {
    /** Whether a reader takes files with this name. */
    boolean canRead(Path file);

    /** Reads a model, with values for its named parameters. */
    Problem read(Path file, Map<String, String> parameters) throws ModelException;

    /** Reads a model with its data files, in formats that have them. */
    default Problem read(Path file, List<Path> dataFiles, Map<String, String> parameters) throws ModelException {
        if (!dataFiles.isEmpty()) {
            throw new ModelException(file + ": this kind of model takes no data file, such as " + dataFiles.get(0));
        }
        return read(file, parameters);
    }

    default Problem read(Path file) throws ModelException {
        return read(file, Map.of());
    }
}
