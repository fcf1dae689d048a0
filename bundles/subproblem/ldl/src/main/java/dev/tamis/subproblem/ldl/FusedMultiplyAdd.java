package dev.tamis.subproblem.ldl;

/** {@link Math#fma} where the processor has it. Elsewhere the JDK computes it with BigDecimal, so it must be avoided. */
final class FusedMultiplyAdd {
    /** An interpreted call of the instruction takes some tens of nanoseconds, and the emulation many thousands. */
    private static final long SLOW_NANOSECONDS = 1000;

    private static final int CALLS = 8;
    private static final int TRIALS = 20;

    static final boolean IN_HARDWARE = probe();

    private FusedMultiplyAdd() {}

    static double apply(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** No portable call tells. One fast trial is proof, and operands far apart keep the emulation from ever being fast. */
    private static boolean probe() {
        double sum = 1e300;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                sum = Math.fma(1e-300, 1e-300, sum);
            }
            if (System.nanoTime() - start < CALLS * SLOW_NANOSECONDS) {
                return sum > 0;
            }
        }
        return false;
    }
}
