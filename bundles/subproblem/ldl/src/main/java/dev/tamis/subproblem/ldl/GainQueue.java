package dev.tamis.subproblem.ldl;

import java.util.Arrays;

/** A binary heap of vertices, the greatest gain first. Among equals the latest leads, which keeps moves together. */
final class GainQueue {
    private final int[] slots;
    private int[] vertices = new int[64];
    private int[] gains = new int[64];
    private int size;

    GainQueue(int capacity) {
        slots = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int vertex, int gain) {
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
            gains = Arrays.copyOf(gains, 2 * size);
        }
        siftUp(size++, vertex, gain);
    }

    /** Adds to the gain of a vertex that is in the queue. */
    void raise(int vertex, int amount) {
        siftUp(slots[vertex], vertex, gains[slots[vertex]] + amount);
    }

    int removeBest() {
        int best = vertices[0];
        int vertex = vertices[--size];
        int gain = gains[size];
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            int larger = child + 1 < size && gains[child + 1] > gains[child] ? child + 1 : child;
            if (gains[larger] < gain) {
                break;
            }
            put(slot, vertices[larger], gains[larger]);
            slot = larger;
        }
        put(slot, vertex, gain);
        return best;
    }

    private void siftUp(int from, int vertex, int gain) {
        int slot = from;
        while (slot > 0 && gains[(slot - 1) / 2] <= gain) {
            int parent = (slot - 1) / 2;
            put(slot, vertices[parent], gains[parent]);
            slot = parent;
        }
        put(slot, vertex, gain);
    }

    private void put(int slot, int vertex, int gain) {
        vertices[slot] = vertex;
        gains[slot] = gain;
        slots[vertex] = slot;
    }
}
