package dev.tamis.driver.interior;

import dev.tamis.spi.Option;
import java.util.List;

/** The options of the interior driver. The defaults are those of the profile {@code barrier}. */
final class InteriorOptions {
    /** How the barrier parameter falls. */
    enum Update {
        MONOTONE,
        ADAPTIVE,
        COMPLEMENTARITY
    }

    /** How the first slacks and multipliers are chosen. */
    enum Start {
        LEAST_SQUARES,
        UNIT,
        REDUCED_SYSTEM
    }

    static final Option<Update> BARRIER_UPDATE = Option.choice(
            "barrier_update",
            Update.MONOTONE,
            "When the barrier parameter falls: after each barrier problem, by a predictor step, or at every step with the mean complementarity.");
    static final Option<Double> INITIAL_BARRIER =
            Option.real("initial_barrier", 0.1, 1e-20, 1e20, "The first barrier parameter of a cold start.");
    static final Option<Double> WARM_BARRIER =
            Option.positive("warm_barrier", 1e-9, "The least first barrier parameter of a warm start.");
    static final Option<Integer> WARM_STEPS = Option.integer(
            "warm_steps",
            30,
            0,
            Integer.MAX_VALUE,
            "The most active-set steps from a warm start before the line search takes over; 0 for none.");
    static final Option<Start> START = Option.choice(
            "start",
            Start.LEAST_SQUARES,
            "The first multipliers: least-squares estimates, ones, or with the variables from a reduced system.");
    static final Option<Double> BOUND_PUSH = Option.real(
            "bound_push",
            1e-2,
            1e-16,
            0.5,
            "How far a cold start is moved inside its bounds, relative to their size and distance.");
    static final Option<Double> BOUNDARY_FRACTION =
            Option.fraction("boundary_fraction", 0.99, "The share of the way to a bound that one step may go.");
    static final Option<Boolean> FRACTION_GROWS = Option.flag(
            "fraction_grows", true, "Raise that share to 1 less the barrier parameter, for fast local convergence.");
    static final Option<Boolean> EQUAL_STEPS =
            Option.flag("equal_steps", false, "Move the bound multipliers by the same step length as the variables.");
    static final Option<Integer> CORRECTIONS =
            Option.integer("corrections", 4, 0, 100, "The most second-order corrections of one step.");
    static final Option<Integer> WATCHDOG = Option.integer(
            "watchdog",
            10,
            0,
            Integer.MAX_VALUE,
            "The number of shortened steps in a row that starts the watchdog; 0 for none.");
    static final Option<Integer> SOFT_STEPS = Option.integer(
            "soft_steps",
            10,
            0,
            Integer.MAX_VALUE,
            "The most steps in a row that lower the KKT residual in place of a restoration phase.");
    static final Option<Boolean> RESTORE = Option.flag(
            "restore", true, "Call the restoration phase when no step is accepted. Without it the solve ends there.");
    static final Option<Boolean> LEAVE_SADDLES =
            Option.flag("leave_saddles", true, "Go on downhill from a stationary point that has negative curvature.");
    static final Option<Boolean> SOFTEN = Option.flag(
            "soften",
            true,
            "Let constraints give way in step with the barrier parameter, once their multipliers are large.");
    static final Option<Integer> POLISH_STEPS = Option.integer(
            "polish_steps",
            3,
            0,
            100,
            "The most Newton steps past tol, in a small model without constraints whose variables still move.");
    static final Option<Integer> ACCEPTABLE_ITERATIONS = Option.integer(
            "acceptable_iterations",
            15,
            1,
            Integer.MAX_VALUE,
            "The number of acceptable iterates in a row that counts as a stall.");

    static final List<Option<?>> ALL = List.of(
            BARRIER_UPDATE,
            INITIAL_BARRIER,
            WARM_BARRIER,
            WARM_STEPS,
            START,
            BOUND_PUSH,
            BOUNDARY_FRACTION,
            FRACTION_GROWS,
            EQUAL_STEPS,
            CORRECTIONS,
            WATCHDOG,
            SOFT_STEPS,
            RESTORE,
            LEAVE_SADDLES,
            SOFTEN,
            POLISH_STEPS,
            ACCEPTABLE_ITERATIONS);

    private InteriorOptions() {}
}
