package dev.tamis.spi;

/**
 * A place in a profile that one component fills.
 *
 * @param key the profile key that names the component, and the prefix of its options
 * @param service the interface under which its components are registered
 * @param <P> the part that they make
 */
public record Role<P>(String key, Class<? extends PartFactory<P>> service) {}
