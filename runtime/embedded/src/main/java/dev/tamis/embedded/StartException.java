package dev.tamis.embedded;

/** The framework or a bundle could not be started. The message names the file and is fit to show to a user. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StartException(String message) {
        super(message);
    }

    StartException(String message, Throwable cause) {
        super(message, cause);
    }
}
