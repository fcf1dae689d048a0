package dev.tamis.itests.swap.faulty;

import dev.tamis.spi.Option;

/** How a faulty part fails. */
enum Fault {
    THROW,
    NAN;

    static final Option<Fault> OPTION = Option.choice("fault", THROW, "How the part fails.");

    double strike() {
        if (this == THROW) {
            throw new IllegalStateException("torn");
        }
        return Double.NaN;
    }
}
