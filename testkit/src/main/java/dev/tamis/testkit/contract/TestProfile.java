package dev.tamis.testkit.contract;

import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.PartFactory;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Role;
import dev.tamis.spi.Run;
import dev.tamis.spi.Settings;
import dev.tamis.spi.driver.DriverFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;

/** Components wired by hand, so that a driver or a restoration phase can be run whole with no engine. */
public final class TestProfile {
    private final Map<String, PartFactory<?>> components = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    /** Wires a component to its role. One that it replaces can still be named by a nested solve. */
    public <P> TestProfile with(Role<P> role, String name, PartFactory<P> component) {
        components.put(role.key() + "=" + name, component);
        return set(role.key(), name);
    }

    /** Sets a key as a profile would, such as {@code tol} or {@code driver.radius}. */
    public TestProfile set(String key, String value) {
        keys.put(key, value);
        return this;
    }

    /** The context of a component in a run of the problem. Each iterate goes to {@code proceed}, which may end the run. */
    public Context context(Role<?> role, PartFactory<?> component, Problem problem, Predicate<Progress> proceed) {
        return new Part(new Level(keys, problem, problem.newEvaluator(), proceed, false), role, component);
    }

    private record Level(
            Map<String, String> keys,
            Problem problem,
            Evaluator evaluator,
            Predicate<Progress> proceed,
            boolean isNested) {}

    private final class Part implements Context, Run, Settings {
        private final Level level;
        private final Role<?> role;
        private final PartFactory<?> component;

        Part(Level level, Role<?> role, PartFactory<?> component) {
            this.level = level;
            this.role = role;
            this.component = component;
        }

        @Override
        public <P> P create(Role<P> used) {
            if (!component.uses().contains(used)) {
                throw new AssertionError("the " + role.key() + " asks for a " + used.key() + ", which uses() omits");
            }
            return make(level, used);
        }

        private <P> P make(Level at, Role<P> wanted) {
            String choice = wanted.key() + "=" + at.keys().get(wanted.key());
            PartFactory<?> found =
                    Objects.requireNonNull(components.get(choice), () -> "the test profile lacks " + choice);
            return wanted.service().cast(found).create(new Part(at, wanted, found));
        }

        @Override
        public Outcome solveNested(Problem problem, Map<String, String> overrides, Predicate<Progress> proceed) {
            Map<String, String> changes = new HashMap<>(component.nestedKeys());
            changes.putAll(overrides);
            Map<String, String> nested = new HashMap<>(level.keys());
            changes.keySet().forEach(changed -> nested.keySet().removeIf(key -> key.startsWith(changed + ".")));
            nested.putAll(changes);
            Predicate<Progress> both = progress -> {
                boolean isAllowed = level.proceed().test(progress);
                return proceed.test(progress) && isAllowed;
            };
            return make(new Level(nested, problem, problem.newEvaluator(), both, true), DriverFactory.ROLE)
                    .solve();
        }

        @Override
        public <T> T get(Option<T> option) {
            String key = component.options().contains(option) ? role.key() + "." + option.name() : option.name();
            String text = level.keys().get(key);
            return text == null
                    ? option.defaultValue()
                    : option.parse(text).orElseThrow(() -> new IllegalArgumentException(key + " cannot be " + text));
        }

        @Override
        public double kktError(Point point) {
            return level.isNested() ? 0 : Optimality.error(level.problem(), point);
        }

        @Override
        public boolean report(Progress progress) {
            return level.proceed().test(progress);
        }

        @Override
        public Problem problem() {
            return level.problem();
        }

        @Override
        public Evaluator evaluator() {
            return level.evaluator();
        }

        @Override
        public Settings settings() {
            return this;
        }

        @Override
        public Run run() {
            return this;
        }

        @Override
        public boolean isStopRequested() {
            return false;
        }

        @Override
        public int threads() {
            return 1;
        }

        @Override
        public Executor executor() {
            return ForkJoinPool.commonPool();
        }

        @Override
        public void count(String counter) {}

        @Override
        public void note(String message) {}
    }
}
