package dev.tamis.engine.solve;

import dev.tamis.engine.wiring.Installed;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.qp.QpSolver;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.Restored;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a part and its caller, and names the component that answers with NaN or null. Left alone, such an answer
 * would make some other part fail, or loop.
 */
final class Guards {
    private static final ClassValue<Boolean> COMPLETE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> guard) {
            return passesOnAll(guard);
        }
    };

    private Guards() {}

    /** A component broke its role's contract. */
    static final class Breach extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Breach(Installed component, String deed) {
            super(component.culprit() + " " + deed);
        }
    }

    /** The part as its caller gets it. {@code interruptedAt} receives the point at which a restoration was ended. */
    @SuppressWarnings("unchecked") // Each guard has the interface of the role that it is chosen by.
    static <P> P around(P part, Installed component, Consumer<double[]> interruptedAt) {
        return (P)
                switch (component.role()) {
                    case "driver" -> guard((Driver) part, component);
                    case "filter" -> ifComplete(new GuardedFilter((Filter) part, component), part);
                    case "restoration" -> guard((Restoration) part, component, interruptedAt);
                    case "hessian" -> ifComplete(new GuardedHessian((Hessian) part, component), part);
                    case "qp" -> GuardedSequence.around((QpSolver) part, component);
                    case "linear" -> GuardedFactorisation.around((LinearSolver) part, component);
                    case "trust-region" ->
                        ifComplete(new GuardedTrustRegion((TrustRegionSolver) part, component), part);
                    default -> part;
                };
    }

    /** A newer SPI may add default methods, and a guard that does not know them would hide the part's own. */
    static <T> T ifComplete(T guard, T part) {
        return COMPLETE.get(guard.getClass()) ? guard : part;
    }

    static boolean passesOnAll(Class<?> guard) {
        return Arrays.stream(guard.getMethods()).noneMatch(Method::isDefault);
    }

    static <T> T requireAnswer(@Nullable T answer, Installed component) {
        if (answer == null) {
            throw new Breach(component, "returned null");
        }
        return answer;
    }

    static void requireNumbers(double[] values, Installed component, String deed) {
        if (hasNaN(values)) {
            throw new Breach(component, deed + " with NaN in it");
        }
    }

    static boolean hasNaN(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    private static Driver guard(Driver driver, Installed component) {
        return () -> {
            Outcome outcome = requireAnswer(driver.solve(), component);
            if (outcome.status().isSolved()) {
                requireNumbers(outcome.point().x(), component, "returned a solution");
                requireNumbers(outcome.point().constraintDuals(), component, "returned a solution");
                requireNumbers(outcome.point().boundDuals(), component, "returned a solution");
            }
            return outcome;
        };
    }

    private static Restoration guard(Restoration restoration, Installed component, Consumer<double[]> interruptedAt) {
        return request -> {
            Restored restored = requireAnswer(restoration.restore(request), component);
            requireNumbers(restored.x(), component, "returned a point");
            if (restored.kind() == Restored.Kind.INTERRUPTED) {
                interruptedAt.accept(restored.x());
            }
            return restored;
        };
    }
}
