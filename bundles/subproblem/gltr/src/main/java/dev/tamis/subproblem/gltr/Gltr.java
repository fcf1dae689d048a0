package dev.tamis.subproblem.gltr;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.trustregion.QuadraticModel;
import dev.tamis.spi.trustregion.StepRequest;
import dev.tamis.spi.trustregion.StepRequest.Curvature;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import dev.tamis.spi.trustregion.TrustRegionStep;
import dev.tamis.spi.trustregion.TrustRegionStep.Ending;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Minimises the model over a growing Krylov space, in which it is tridiagonal. */
final class Gltr implements TrustRegionSolver {
    /** The space grows by this share between two looks at the reduced problem, whose cost grows with it. */
    private static final int GROWTH_DIVISOR = 20;

    private final Context context;
    private final long memory;
    private @Nullable Search search;

    /** The memory is a number of doubles. */
    Gltr(Context context, long memory) {
        this.context = context;
        this.memory = memory;
    }

    @Override
    public TrustRegionStep solve(QuadraticModel model, StepRequest request, double[] step) {
        if (search == null || search.lanczos.order() != step.length) {
            search = new Search(model, step.length);
        }
        search.start(model);
        return search.run(request, step);
    }

    @Override
    public TrustRegionStep reenter(StepRequest request, double[] step) {
        if (search == null) {
            throw new IllegalStateException("there is no solve to re-enter");
        }
        return search.run(request, step);
    }

    /** The work on one model, and the arrays for all models of its order. */
    private final class Search {
        private final Lanczos lanczos;
        private final double[] image;
        private final double[] product;
        private QuadraticModel model;

        Search(QuadraticModel model, int order) {
            this.model = model;
            lanczos = new Lanczos(order, memory);
            image = new double[order];
            product = new double[order];
        }

        void start(QuadraticModel next) {
            model = next;
            lanczos.start(model, model.gradient());
        }

        TrustRegionStep run(StepRequest request, double[] step) {
            if (!Double.isFinite(lanczos.startNorm()) || (size() == 0 && !grow(request))) {
                return undefined(step);
            }
            while (true) {
                ReducedStep reduced = size() == 0
                        ? new ReducedStep(new double[0], 0, false)
                        : ReducedStep.within(request.radius(), lanczos.matrix(), lanczos.startNorm());
                Optional<Ending> ending = ending(reduced, request);
                if (ending.isPresent()) {
                    return finish(ending.get(), reduced, request, step);
                }
                if (!grow(request)) {
                    return undefined(step);
                }
            }
        }

        private boolean grow(StepRequest request) {
            int target = Math.min(size() + size() / GROWTH_DIVISOR, request.mostIterations() - 1) + 1;
            while (!lanczos.isExhausted() && (size() < target || size() == 0)) {
                context.count("lanczos_iterations");
                if (!lanczos.extend(model)) {
                    return false;
                }
            }
            return true;
        }

        private Optional<Ending> ending(ReducedStep reduced, StepRequest request) {
            if (reduced.isNonconvex() && request.curvature() == Curvature.REPORT) {
                return Optional.of(Ending.NEGATIVE_CURVATURE);
            }
            if (lanczos.residual(reduced.coordinates()) <= request.tolerance() * lanczos.startNorm()) {
                return Optional.of(Ending.CONVERGED);
            }
            if (size() >= request.mostIterations()) {
                return Optional.of(Ending.ITERATION_LIMIT);
            }
            return context.isStopRequested() ? Optional.of(Ending.INTERRUPTED) : Optional.empty();
        }

        private TrustRegionStep finish(Ending ending, ReducedStep reduced, StepRequest request, double[] step) {
            lanczos.combine(model, reduced.coordinates(), step, image);
            TrustRegionStep found = measure(ending, reduced.multiplier(), reduced.isNonconvex(), request, step);
            if (!Double.isFinite(found.modelChange())) {
                return undefined(step);
            }
            if (request.curvature() != Curvature.SEEK || ending == Ending.INTERRUPTED) {
                return found;
            }
            return LeftmostPair.below(-reduced.multiplier(), model, request, new Lanczos(step.length, memory), context)
                    .map(pair -> hardCase(pair, found, request, step))
                    .orElse(found);
        }

        /** H + λM is indefinite outside the space. So λ rises to the eigenvalue, and its vector fills the radius. */
        private TrustRegionStep hardCase(LeftmostPair pair, TrustRegionStep found, StepRequest request, double[] step) {
            double[] other = new double[step.length];
            lanczos.combine(model, ReducedStep.at(-pair.value(), lanczos.matrix(), lanczos.startNorm()), other, image);
            double length = ReducedStep.toBoundary(norm(other), Vectors.dot(other, pair.image()), request.radius());
            Vectors.addScaled(length, pair.vector(), other);
            Vectors.addScaled(length, pair.image(), image);
            TrustRegionStep better = measure(found.ending(), -pair.value(), true, request, other);
            if (!(better.modelChange() < found.modelChange())) {
                return found;
            }
            Vectors.copy(other, step);
            return better;
        }

        /** A long basis is no longer orthogonal, so the figures come from the step itself and not from T. */
        private TrustRegionStep measure(
                Ending ending, double multiplier, boolean isNonconvex, StepRequest request, double[] step) {
            double norm = norm(step);
            if (norm > request.radius()) {
                Vectors.scale(request.radius() / norm, step);
                norm = request.radius();
            }
            model.multiply(step, product);
            double change = Vectors.dot(model.gradient(), step) + Vectors.dot(step, product) / 2;
            return new TrustRegionStep(ending, norm, change, multiplier, isNonconvex, size());
        }

        private double norm(double[] step) {
            return Math.sqrt(Math.max(0, Vectors.dot(step, image)));
        }

        private TrustRegionStep undefined(double[] step) {
            Arrays.fill(step, 0);
            return new TrustRegionStep(Ending.UNDEFINED, 0, 0, 0, false, size());
        }

        private int size() {
            return lanczos.matrix().size();
        }
    }
}
