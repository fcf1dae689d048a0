package dev.tamis.engine.wiring;

/** A bundle, from one start to the stop that follows. Once it is gone, its class loader may refuse to load more. */
public final class Origin {
    private final String bundle;
    private final String version;
    private volatile boolean gone;

    public Origin(String bundle, String version) {
        this.bundle = bundle;
        this.version = version;
    }

    public String bundle() {
        return bundle;
    }

    public String version() {
        return version;
    }

    public boolean isGone() {
        return gone;
    }

    public void markGone() {
        gone = true;
    }

    @Override
    public String toString() {
        return bundle + " " + version;
    }
}
