package dev.tamis.testkit.contract;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Run;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.restoration.PrimalDualPath;
import dev.tamis.spi.restoration.RestorationRequest;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Stands in for an interior method's path: shortest Newton steps on the constraints, cut off at the bounds. */
final class NewtonPath implements PrimalDualPath {
    private final Run run;
    private final RestorationRequest request;
    private final Problem problem;
    private final DMatrixRMaj direction;
    private double[] x;
    private double[] trial;

    NewtonPath(Run run, RestorationRequest request) {
        this.run = run;
        this.request = request;
        problem = run.problem();
        direction = new DMatrixRMaj(problem.variables(), 1);
        x = request.x().clone();
        trial = x;
    }

    @Override
    public Measures current() {
        return measures(Optimality.excess(problem, x));
    }

    @Override
    public Optional<Slopes> direction() {
        double[] excess = Optimality.excess(problem, x);
        DMatrixRMaj inverse = new DMatrixRMaj(problem.variables(), problem.constraints());
        CommonOps_DDRM.pinv(Dense.jacobian(problem, x), inverse);
        CommonOps_DDRM.mult(-1, inverse, new DMatrixRMaj(excess), direction);
        return Optional.of(new Slopes(1, -Vectors.dot(excess, excess), 0));
    }

    @Override
    public Optional<Measures> trial(double length) {
        trial = IntStream.range(0, x.length)
                .mapToDouble(j -> problem.variableBounds().clamp(j, x[j] + length * direction.get(j)))
                .toArray();
        return Optional.of(Optimality.excess(problem, trial))
                .filter(Vectors::isFinite)
                .map(NewtonPath::measures);
    }

    @Override
    public boolean advance() {
        x = trial;
        double violation = Vectors.normMax(Optimality.excess(problem, x));
        Progress.Step step = new Progress.Step(Vectors.normMax(direction.data), 1, 0, 1, "r");
        return run.report(new Progress(Point.primal(x, problem.constraints()), 0, violation, 0, 0, step));
    }

    @Override
    public boolean isGoodEnough() {
        return request.isGoodEnough(x);
    }

    @Override
    public double[] x() {
        return x;
    }

    private static Measures measures(double[] excess) {
        return measure -> switch (measure) {
            case VIOLATION -> Vectors.norm1(excess);
            case EUCLIDEAN_VIOLATION -> Vectors.norm2(excess);
            default -> 0;
        };
    }
}
