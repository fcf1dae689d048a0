package dev.tamis.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The threads of a solve, which can share a job of independent tasks. The calling thread is one of them. */
@ProviderType
public interface Team {
    /** The number of members. */
    int size();

    /** Runs the tasks from 0 to {@code count - 1}, waits for all, and throws what any threw. A task must not call this. */
    void run(Job job, int count);

    /** Work in independent parts. */
    @ConsumerType
    @FunctionalInterface
    interface Job {
        /** Runs a task. The member is zero for the caller, and less than {@link Team#size}. */
        void run(int task, int member);
    }
}
