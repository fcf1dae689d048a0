package dev.tamis.reader.mod;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Several atoms as one member of a set. An <i>atom</i> is a Double or a String. A <i>key</i> is an atom where there is
 * just one, and otherwise a tuple.
 */
final class Tuple {
    /** The key of what has no subscripts. */
    static final Tuple EMPTY = new Tuple(new Object[0]);

    /** Whole doubles differ only in their high bits, which an odd multiplier and a shift spread over the rest. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Object[] atoms;

    private Tuple(Object[] atoms) {
        this.atoms = atoms;
    }

    /** The key of these atoms, which keeps the array. */
    static Object key(Object[] atoms) {
        return atoms.length == 0 ? EMPTY : atoms.length == 1 ? atoms[0] : new Tuple(atoms);
    }

    /** A number as an atom. Adding zero makes −0 equal to 0. */
    static Double atom(double number) {
        return number + 0.0;
    }

    static int length(Object key) {
        return key instanceof Tuple tuple ? tuple.atoms.length : 1;
    }

    static Object part(Object key, int position) {
        return key instanceof Tuple tuple ? tuple.atoms[position] : key;
    }

    static Object select(Object key, int[] positions) {
        Object[] atoms = new Object[positions.length];
        Arrays.setAll(atoms, k -> part(key, positions[k]));
        return key(atoms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tuple tuple && Arrays.equals(atoms, tuple.atoms);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (Object atom : atoms) {
            hash = (hash + atom.hashCode()) * MIXER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash;
    }
}
