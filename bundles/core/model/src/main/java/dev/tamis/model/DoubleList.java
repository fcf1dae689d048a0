package dev.tamis.model;

import java.util.Arrays;

/** A growing array of doubles. */
final class DoubleList {
    private double[] items = new double[16];
    private int size;

    int size() {
        return size;
    }

    double get(int index) {
        return items[index];
    }

    void set(int index, double value) {
        items[index] = value;
    }

    void add(double value) {
        if (size == items.length) {
            reserve(1);
        }
        items[size++] = value;
    }

    void addCopies(int count, double value) {
        reserve(count);
        Arrays.fill(items, size, size + count, value);
        size += count;
    }

    double pop() {
        return items[--size];
    }

    double[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** Makes room for this many more. */
    void reserve(int more) {
        if (more > items.length - size) {
            items = Arrays.copyOf(items, IntList.grownLength(size, more));
        }
    }
}
