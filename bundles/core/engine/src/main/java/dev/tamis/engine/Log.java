package dev.tamis.engine;

/** Where the engine tells an operator what it does. */
interface Log {
    void info(String message);

    /** For what a result, an exception or the catalogue tells too. */
    void warn(String message);

    /** For what nothing else tells, and so must be seen even where the container has no log. */
    void alert(String message);
}
