package dev.tamis.reader.mod;

/** What is wrong with a model. It is unchecked because it passes through every level of evaluation. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    Fault(String message, boolean refusal) {
        super(message, null, false, false);
        this.refusal = refusal;
    }

    boolean isRefusal() {
        return refusal;
    }

    String text() {
        return String.valueOf(getMessage());
    }
}
