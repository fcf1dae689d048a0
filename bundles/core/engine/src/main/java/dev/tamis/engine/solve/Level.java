package dev.tamis.engine.solve;

import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Status;
import dev.tamis.engine.wiring.EngineOptions;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.engine.wiring.QuasiNewton;
import dev.tamis.engine.wiring.Wiring;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Role;
import dev.tamis.spi.Run;
import dev.tamis.spi.Settings;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.driver.Method;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Predicate;

/** One driver's run on one problem: the user's, or an auxiliary one nested in it. */
final class Level {
    private final Wiring wiring;
    private final Problem problem;
    private final Evaluator evaluator;
    private final Observer observer;
    private final Monitor monitor;
    private final Blame blame;

    /** What differs between the user's problem and a nested one. */
    interface Observer {
        boolean report(Progress progress, boolean restoring);

        double kktError(Point point);

        /** Learns how far a restoration phase had come, which its reports may not show. */
        default void restorationInterruptedAt(double[] x) {}

        /** Sees an iterate of a solve nested in this one, and tells whether that may go on. */
        default boolean allowsNested(Progress progress) {
            return true;
        }

        /** Whether this driver has handed the problem on to the one that reports here. */
        default boolean serves(Installed driver) {
            return false;
        }

        /** Learns of the filter that the driver made. */
        default void judgesBy(Filter filter) {}
    }

    Level(Wiring wiring, Problem problem, Evaluator evaluator, Observer observer, Monitor monitor, Blame blame) {
        this.wiring = QuasiNewton.fit(wiring, problem);
        this.problem = problem;
        this.evaluator = evaluator;
        this.observer = observer;
        this.monitor = monitor;
        this.blame = blame;
    }

    Outcome drive() {
        return make(DriverFactory.ROLE).solve();
    }

    /** A linear solver for the engine's own use, from the component that the profile names. */
    Optional<LinearSolver> linearSolver() {
        String role = LinearSolverFactory.ROLE.key();
        return wiring.components()
                .find(role, wiring.keys().values().getOrDefault(role, ""))
                .filter(component -> component.factory().uses().isEmpty()
                        && !component.origin().isGone())
                .map(component -> make(LinearSolverFactory.ROLE, component));
    }

    private <P> P make(Role<P> role) {
        return make(role, wiring.part(role));
    }

    private <P> P make(Role<P> role, Installed component) {
        monitor.swaps().use(component);
        blame.attribute(component.plugin(), component);
        P part = role.service().cast(component.plugin()).create(new PartContext(component));
        if (part == null) {
            throw new Guards.Breach(component, "made no part");
        }
        blame.attribute(part, component);
        return Guards.around(part, component, observer::restorationInterruptedAt);
    }

    /** The run as one component sees it, which decides whose options and nested keys apply. */
    private final class PartContext implements Context, Run {
        private final Installed component;
        private final Settings settings;
        private final int threads = wiring.get(EngineOptions.THREADS);

        PartContext(Installed component) {
            this.component = component;
            settings = wiring.settings(component);
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Run run() {
            return this;
        }

        @Override
        public <P> P create(Role<P> role) {
            if (!component.factory().uses().contains(role)) {
                throw new IllegalArgumentException(
                        component.title() + " asks for a " + role.key() + ", which it does not list in uses()");
            }
            P part = make(role);
            if (role.equals(FilterFactory.ROLE) && component.role().equals(DriverFactory.ROLE.key())) {
                observer.judgesBy((Filter) part);
            }
            return part;
        }

        @Override
        public void count(String counter) {
            monitor.count(counter);
        }

        @Override
        public boolean isStopRequested() {
            return monitor.isStopRequested();
        }

        @Override
        public int threads() {
            return threads;
        }

        @Override
        public Executor executor() {
            return monitor::execute;
        }

        @Override
        public Problem problem() {
            return problem;
        }

        @Override
        public Evaluator evaluator() {
            return evaluator;
        }

        @Override
        public boolean report(Progress progress) {
            Guards.requireNumbers(progress.point().x(), component, "reported an iterate");
            return observer.report(progress, component.role().equals(RestorationFactory.ROLE.key()));
        }

        @Override
        public double kktError(Point point) {
            return observer.kktError(point);
        }

        @Override
        public void note(String message) {
            monitor.note(message);
        }

        @Override
        public List<Method> methods() {
            List<Method> methods = new ArrayList<>();
            monitor.swaps().profiles().forEach((profile, method) -> {
                Installed driver = method.part(DriverFactory.ROLE);
                if (!driver.isSameAs(wiring.part(DriverFactory.ROLE)) && !observer.serves(driver)) {
                    methods.add(new Delegate(profile, method));
                }
            });
            return methods;
        }

        @Override
        public Outcome solveNested(Problem auxiliary, Map<String, String> keys, Predicate<Progress> proceed) {
            Wiring nested = wiring.nested(component, keys);
            Nested watcher = new Nested(proceed, nested.get(EngineOptions.MAX_ITERATIONS));
            Outcome outcome = new Level(nested, auxiliary, auxiliary.newEvaluator(), watcher, monitor, blame).drive();
            return outcome.status() == Status.STOPPED && watcher.isExhausted
                    ? new Outcome(Status.ITERATION_LIMIT, outcome.point(), "the nested solve reached its max_iter")
                    : outcome;
        }
    }

    /** Another profile, as a driver may call on it. */
    private final class Delegate implements Method {
        private final String profile;
        private final Wiring method;

        Delegate(String profile, Wiring method) {
            this.profile = profile;
            this.method = method;
        }

        @Override
        public String profile() {
            return profile;
        }

        @Override
        public boolean ignoresObjective() {
            return method.driver().ignoresObjective();
        }

        @Override
        public boolean acceptsProducts() {
            return method.driver().acceptsProducts();
        }

        @Override
        public Outcome solve(Point start, boolean isWarm, Map<String, String> hints, Watcher watcher) {
            Wiring parts;
            try {
                parts = wiring.delegatedTo(method, isWarm, hints);
            } catch (ProfileException unwired) {
                return new Outcome(
                        Status.ERROR,
                        start,
                        String.valueOf(unwired.getMessage()).replace("\n", "; "));
            }
            Observer leg = new Leg(observer, wiring.part(DriverFactory.ROLE), watcher);
            return new Level(parts, problem.startingAt(start), evaluator, leg, monitor, blame).drive();
        }
    }

    private final class Nested implements Observer {
        private final Predicate<Progress> proceed;
        private final long lastIteration;
        private boolean isExhausted;

        Nested(Predicate<Progress> proceed, int iterationLimit) {
            this.proceed = proceed;
            lastIteration = (long) monitor.iterations() + iterationLimit;
        }

        @Override
        public boolean report(Progress progress, boolean restoring) {
            boolean allowed = monitor.reportNested(progress) && allowsNested(progress);
            boolean wanted = proceed.test(progress);
            isExhausted = allowed && wanted && monitor.iterations() >= lastIteration;
            return allowed && wanted && !isExhausted;
        }

        @Override
        public double kktError(Point point) {
            return 0;
        }

        @Override
        public boolean allowsNested(Progress progress) {
            return observer.allowsNested(progress);
        }
    }
}
