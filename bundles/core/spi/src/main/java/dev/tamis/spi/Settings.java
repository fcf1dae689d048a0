package dev.tamis.spi;

import org.osgi.annotation.versioning.ProviderType;

/** The values that a profile and a solve's overrides give to options. */
@ProviderType
public interface Settings {
    /** The value of one of the caller's own options, or of one of {@link SolveOptions}. */
    <T> T get(Option<T> option);
}
