package dev.tamis.engine.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some of the positions of an array, in increasing order. When it holds them all, it copies nothing. */
final class Selection {
    private static final double[] UNUSED = new double[0];

    private final int total;
    private final int @Nullable [] kept;

    private Selection(int total, int @Nullable [] kept) {
        this.total = total;
        this.kept = kept;
    }

    static Selection all(int total) {
        return new Selection(total, null);
    }

    static Selection of(int total, int[] kept) {
        return kept.length == total ? all(total) : new Selection(total, kept);
    }

    static Selection without(boolean[] dropped) {
        int count = 0;
        for (boolean isDropped : dropped) {
            count += isDropped ? 0 : 1;
        }
        if (count == dropped.length) {
            return all(count);
        }
        int[] kept = new int[count];
        for (int i = 0, next = 0; i < dropped.length; i++) {
            if (!dropped[i]) {
                kept[next++] = i;
            }
        }
        return new Selection(dropped.length, kept);
    }

    boolean isAll() {
        return kept == null;
    }

    int size() {
        return kept == null ? total : kept.length;
    }

    /** Where the selected entry with this index lies in the whole array. */
    int position(int index) {
        return kept == null ? index : kept[index];
    }

    /** The index of each position among the selected, or -1. */
    int[] indices() {
        int[] indices = new int[total];
        Arrays.fill(indices, -1);
        for (int i = 0; i < size(); i++) {
            indices[position(i)] = i;
        }
        return indices;
    }

    /** Room for a whole array, if one is ever needed. */
    double[] newBuffer() {
        return kept == null ? UNUSED : new double[total];
    }

    /** The selected entries; the array itself when that is all of them. */
    double[] select(double[] whole) {
        if (kept == null) {
            return whole;
        }
        double[] part = new double[kept.length];
        gather(whole, part);
        return part;
    }

    /** The whole array for an input: {@code buffer} with the part written over it, or the part if it is whole. */
    double[] expand(double[] part, double[] buffer) {
        if (kept == null) {
            return part;
        }
        for (int i = 0; i < kept.length; i++) {
            buffer[kept[i]] = part[i];
        }
        return buffer;
    }

    /** The whole array for an output, from which {@link #gather} then fills the part. */
    double[] target(double[] part, double[] buffer) {
        return kept == null ? part : buffer;
    }

    void gather(double[] buffer, double[] part) {
        if (kept != null) {
            for (int i = 0; i < kept.length; i++) {
                part[i] = buffer[kept[i]];
            }
        }
    }
}
