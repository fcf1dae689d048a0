package dev.tamis.engine.wiring;

import dev.tamis.api.Problem;
import dev.tamis.api.ProfileException;
import dev.tamis.spi.hessian.HessianFactory;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a quasi-Newton method in the place of a Hessian that needs second derivatives, when a problem has none. */
public final class QuasiNewton {
    /** Up to here the dense matrix is cheap to factor, and it takes far fewer iterations than one of limited memory. */
    private static final int LARGEST_DENSE = 200;

    private static final String ROLE = HessianFactory.ROLE.key();

    private QuasiNewton() {}

    /**
     * The wiring as the problem can use it.
     *
     * @throws ProfileException when the stand-in is not installed
     */
    public static Wiring fit(Wiring wiring, Problem problem) {
        Installed part = wiring.parts().get(ROLE);
        if (part == null || problem.hasHessian() || !((HessianFactory) part.plugin()).needsSecondDerivatives()) {
            return wiring;
        }
        try {
            return Wiring.of(wiring.keys(), Map.of(ROLE, standIn(problem)), wiring.components());
        } catch (ProfileException unwired) {
            throw new ProfileException("the model has no second derivatives, and no quasi-Newton method can stand in: "
                    + unwired.getMessage());
        }
    }

    /** Whether the engine may form the Hessian. A user who chooses a quasi-Newton method may be unable to afford it. */
    public static boolean allowsHessian(Wiring wiring, Problem problem) {
        String name = wiring.keys().values().getOrDefault(ROLE, "");
        boolean isApproximated = wiring.components()
                .find(ROLE, name)
                .filter(part -> !((HessianFactory) part.plugin()).needsSecondDerivatives())
                .isPresent();
        return problem.hasHessian() && !wiring.driver().ignoresObjective() && !isApproximated;
    }

    /** A remark for the log of a solve whose wiring has been {@link #fit fitted}. */
    public static Optional<String> note(Wiring wiring, Problem problem) {
        if (problem.hasHessian() || wiring.driver().ignoresObjective()) {
            return Optional.empty();
        }
        Installed part = wiring.parts().get(ROLE);
        return Optional.of("the model has no second derivatives, so they are approximated"
                + (part == null ? " by a quasi-Newton method" : " by hessian = " + part.name()));
    }

    private static String standIn(Problem problem) {
        long nonlinear = IntStream.range(0, problem.variables())
                .filter(problem::isNonlinearIn)
                .count();
        return nonlinear <= LARGEST_DENSE ? "bfgs" : "lbfgs";
    }
}
