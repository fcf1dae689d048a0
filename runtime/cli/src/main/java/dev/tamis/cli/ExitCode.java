package dev.tamis.cli;

/** What the process returns. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int NOT_SOLVED = 1;
    static final int BAD_INPUT = 2;

    /** AMPL's clients discard the answer on any code but zero, so this is only for when there is no answer. */
    static final int AMPL_FAILURE = 1;

    private ExitCode() {}
}
