package dev.tamis.engine;

import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Problem;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.engine.solve.Attempt;
import dev.tamis.engine.wiring.Wiring;
import java.util.concurrent.Executor;

/** Wires its profile afresh for each solve, which then keeps those parts to its end. */
final class ProfileSolver implements Solver {
    private final String profile;
    private final Registry registry;
    private final Executor workers;

    ProfileSolver(String profile, Registry registry, Executor workers) {
        this.profile = profile;
        this.registry = registry;
        this.workers = workers;
    }

    @Override
    public String profile() {
        return profile;
    }

    @Override
    public void check(Options options) {
        wire(options);
    }

    @Override
    public Result solve(Problem problem, Options options, Listener listener) {
        Attempt attempt = new Attempt(profile, problem);
        try {
            return attempt.solve(wire(options), listener, workers);
        } catch (ProfileException refused) {
            return attempt.refuse(String.valueOf(refused.getMessage()));
        }
    }

    private Wiring wire(Options options) {
        Registry.Snapshot now = registry.snapshot();
        return Wiring.of(now.profile(profile).keys(), options.values(), now.components());
    }
}
