package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import dev.tamis.testkit.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What every component of the role {@code filter} promises, whichever measures it reads. */
public abstract class FilterContract extends PluginContract<FilterFactory> {
    private static final Sample START = new Sample(8, 10);
    private static final Sample INNER = new Sample(2, 5);
    private static final Sample BETTER = new Sample(0.5, 4);

    /** Override it to set options. */
    protected TestContext context() {
        return new TestContext();
    }

    /** False for a filter without memory, which then need not forbid a point or prevent a cycle. */
    protected boolean remembers() {
        return true;
    }

    /** A point whose objective and merit are one number, and whose residuals of every kind are another. */
    private record Sample(double violation, double merit) {
        /** What an exact model predicts of the step to another point. */
        Prediction towards(Sample trial) {
            return new Prediction(1, trial.merit - merit, trial.merit - merit);
        }

        static Sample random(Random random) {
            return new Sample(Math.pow(10, random.nextDouble(-3, 1)), random.nextDouble(-10, 10));
        }
    }

    /** Gives only the measures that the component requires, and only until it is closed. */
    private final class Loan implements Measures, AutoCloseable {
        private final Set<String> required = component().requires();
        private final Sample sample;
        private final double[] residuals;
        private boolean isOver;

        Loan(Sample sample) {
            this.sample = sample;
            residuals = new double[] {0.6 * sample.violation(), 0.4 * sample.violation()};
        }

        @Override
        public double get(Measure measure) {
            lend(measure.capability());
            return switch (measure) {
                case OBJECTIVE, MERIT -> sample.merit();
                case MULTIPLIERS -> 1;
                default -> sample.violation();
            };
        }

        @Override
        public double[] residuals() {
            lend(RESIDUALS);
            return residuals;
        }

        private void lend(String capability) {
            assertThat(required).as("requires() lists what the filter reads").contains(capability);
            assertThat(isOver)
                    .as("the filter reads measures after the call that gave them")
                    .isFalse();
        }

        @Override
        public void close() {
            isOver = true;
            Arrays.fill(residuals, Double.NaN);
        }
    }

    /** A started filter, called as a driver calls it. */
    private final class Subject {
        private final Filter filter;

        Subject(FilterFactory factory) {
            filter = factory.create(context());
            tell(START, filter::start);
        }

        Subject() {
            this(component());
        }

        void tell(Sample point, Consumer<Measures> call) {
            try (Loan loan = new Loan(point)) {
                call.accept(loan);
            }
        }

        boolean admits(Sample point) {
            try (Loan loan = new Loan(point)) {
                return filter.admits(loan);
            }
        }

        Verdict judge(Sample current, Sample trial) {
            try (Loan here = new Loan(current);
                    Loan there = new Loan(trial)) {
                return filter.judge(here, there, current.towards(trial));
            }
        }

        boolean move(Sample current, Sample trial) {
            Verdict verdict = judge(current, trial);
            if (verdict.isAccepted()) {
                tell(
                        current,
                        here -> tell(trial, there -> filter.accept(here, there, current.towards(trial), verdict)));
            }
            return verdict.isAccepted();
        }

        Subject with(Sample entry) {
            tell(entry, filter::add);
            return this;
        }
    }

    @Test
    void admitsItsStart() {
        assertThat(new Subject().admits(START)).isTrue();
    }

    @Test
    void acceptsSteadyProgressInEveryMeasure() {
        Subject subject = new Subject();
        Sample current = START;
        for (int step = 0; step < 20; step++) {
            Sample trial = new Sample(current.violation() / 4, current.merit() - 1);
            assertThat(subject.move(current, trial)).as("the step to %s", trial).isTrue();
            current = trial;
        }
    }

    @Test
    void rejectsARunawayViolationWhateverTheMerit() {
        assertThat(new Subject().move(START, new Sample(1e30, -1e30))).isFalse();
    }

    @Test
    void rejectsAnUndefinedPoint() {
        assertThat(new Subject().move(START, new Sample(Double.NaN, Double.NaN)))
                .isFalse();
    }

    @Test
    void forbidsAnEntryAndWhatItDominatesUntilItIsCleared() {
        Subject subject = new Subject().with(INNER);
        for (Sample forbidden : List.of(INNER, new Sample(3, 6))) {
            assertThat(subject.admits(forbidden)).as("admits %s", forbidden).isEqualTo(!remembers());
            assertThat(subject.judge(START, forbidden).isAccepted())
                    .as("accepts %s", forbidden)
                    .isEqualTo(!remembers());
        }
        assertThat(subject.admits(BETTER)).as("admits a clearly better point").isTrue();
        subject.filter.clear();
        assertThat(subject.admits(INNER)).as("admits the entry once cleared").isTrue();
        assertThat(subject.move(START, new Sample(1e30, -1e30)))
                .as("loses its upper bound")
                .isFalse();
    }

    @Test
    void admitsAPointThatWasUnblocked() {
        Subject subject = new Subject().with(INNER).with(BETTER);
        subject.tell(INNER, subject.filter::unblock);
        assertThat(subject.admits(INNER)).isTrue();
    }

    @Test
    void breaksACycleBetweenTwoPoints() {
        Sample[] points = {new Sample(1, 0), new Sample(2, -1)};
        Subject subject = new Subject();
        int steps = 0;
        while (steps < 1000 && subject.move(points[steps % 2], points[1 - steps % 2])) {
            steps++;
        }
        assertThat(steps < 1000 || !remembers())
                .as("a step of the cycle is rejected")
                .isTrue();
    }

    @Test
    void judgesWithoutChangingOrSharingAnything() {
        Seeds.forEach(50, random -> {
            FilterFactory factory = component();
            Subject pestered = new Subject(factory);
            Subject sibling = new Subject(factory);
            Subject alone = new Subject();
            Sample current = START;
            for (int step = 0; step < 30; step++) {
                Sample other = Sample.random(random);
                pestered.judge(current, other);
                sibling.with(other);
                Sample trial = Sample.random(random);
                assertThat(pestered.judge(current, trial)).isEqualTo(alone.judge(current, trial));
                pestered.move(current, trial);
                current = alone.move(current, trial) ? trial : current;
            }
        });
    }

    @Test
    void describesItselfWithoutChangingAnything() {
        Subject subject = new Subject().with(INNER);
        subject.tell(
                BETTER,
                point -> subject.filter.describe(point).ifPresent(state -> {
                    assertThat(state.measures()).isNotEmpty();
                    assertThat(state.iterate().measures()).hasSameSizeAs(state.measures());
                    assertThat(state.entries()).allSatisfy(entry -> {
                        assertThat(entry.measures()).hasSameSizeAs(state.measures());
                        assertThat(entry.measures()[0])
                                .as("the violation of an entry that is worse than the point")
                                .isGreaterThan(state.iterate().measures()[0]);
                    });
                }));
        assertThat(subject.admits(INNER)).isEqualTo(!remembers());
        assertThat(subject.admits(BETTER)).isTrue();
    }

    @Test
    void letsALineSearchTryTheWholeStep() {
        Subject subject = new Subject();
        for (double violation : new double[] {0, 1e-9, 1, 8}) {
            for (double change : new double[] {-1e3, -1e-9, 0, 1}) {
                subject.tell(
                        new Sample(violation, 1),
                        point -> assertThat(subject.filter.leastStep(point, new Prediction(1, change, change)))
                                .as("the least step at the violation %s, predicting %s", violation, change)
                                .isGreaterThanOrEqualTo(-Double.MIN_VALUE)
                                .isLessThanOrEqualTo(1));
            }
        }
    }
}
