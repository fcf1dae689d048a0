package dev.tamis.reader.nl;

import java.math.BigInteger;

/** Converts decimal numbers to the nearest double without a string, in all but rare cases. */
final class Decimals {
    /** Powers of ten up to this one are doubles exactly. */
    private static final int LARGEST_EXACT = 22;

    /** Beyond these exponents numbers are rare, and within them none is subnormal or infinite. */
    private static final int LARGEST_EXPONENT = 80;

    private static final int PRECISION = 53;

    private static final double[] EXACT = new double[LARGEST_EXACT + 1];

    // 10^e lies in [LEADING, LEADING + 1)·2^SHIFT, where LEADING has 63 bits. Both are indexed by e + LARGEST_EXPONENT.
    private static final long[] LEADING = new long[2 * LARGEST_EXPONENT + 1];
    private static final int[] SHIFT = new int[LEADING.length];

    static {
        BigInteger power = BigInteger.ONE;
        for (int exponent = 0; exponent <= LARGEST_EXPONENT; exponent++) {
            if (exponent <= LARGEST_EXACT) {
                EXACT[exponent] = power.doubleValue();
            }
            int scale = power.bitLength() + Long.SIZE;
            tabulate(-exponent, BigInteger.ONE.shiftLeft(scale).divide(power), -scale);
            tabulate(exponent, power, 0);
            power = power.multiply(BigInteger.TEN);
        }
    }

    private Decimals() {}

    /** The double nearest to significand·10^exponent, or NaN if that takes more work. The significand is not negative. */
    static double nearest(long significand, int exponent) {
        if (significand <= 1L << PRECISION && Math.abs(exponent) <= LARGEST_EXACT) {
            // Both operands are exact, so the one rounding is the right one.
            return exponent < 0 ? significand / EXACT[-exponent] : significand * EXACT[exponent];
        }
        if (significand == 0) {
            return 0;
        }
        if (Math.abs(exponent) > LARGEST_EXPONENT) {
            return Double.NaN;
        }
        int spare = Long.numberOfLeadingZeros(significand) - 1;
        long high = Math.multiplyHigh(significand << spare, LEADING[exponent + LARGEST_EXPONENT]);
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(high) - PRECISION;
        long rest = high & ((1L << dropped) - 1);
        long half = 1L << (dropped - 1);
        // The true product lies in [high, high + 2), so only here could it be on either side of a tie.
        if (rest == half || rest == half - 1) {
            return Double.NaN;
        }
        long rounded = (high >> dropped) + (rest > half ? 1 : 0);
        int scale = SHIFT[exponent + LARGEST_EXPONENT] + Long.SIZE + dropped - spare;
        return rounded * Double.longBitsToDouble((long) (scale + Double.MAX_EXPONENT) << (PRECISION - 1));
    }

    private static void tabulate(int exponent, BigInteger digits, int shift) {
        int excess = digits.bitLength() - (Long.SIZE - 1);
        LEADING[exponent + LARGEST_EXPONENT] = digits.shiftRight(excess).longValueExact();
        SHIFT[exponent + LARGEST_EXPONENT] = shift + excess;
    }
}
