package dev.tamis.subproblem.gltr;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.trustregion.QuadraticModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The preconditioned Lanczos process: a basis Q of a Krylov space with QᵀMQ = I and QᵀHQ = T. It keeps the first
 * vectors, as many as its memory allows, and makes the others again when they are to be combined.
 */
final class Lanczos {
    /** Up to this order, keeping the basis orthogonal is cheap, and ends the process within that many steps. */
    private static final int MOST_REORTHOGONALISED = 200;

    /** A new vector this small beside its neighbours in T is rounding, and the space is invariant. */
    private static final double BREAKDOWN = 1e-14;

    private final int order;
    private final int capacity;
    private final boolean reorthogonalises;
    private final Tridiagonal matrix = new Tridiagonal();
    private final List<Column> kept = new ArrayList<>();
    private final List<Column> passing = new ArrayList<>();
    private final List<Column> replayed = new ArrayList<>();
    private double startNorm;
    private boolean isExhausted;

    /** A basis vector q, and its image Mq. */
    private static final class Column {
        final double[] vector;
        final double[] image;

        Column(int order) {
            vector = new double[order];
            image = new double[order];
        }

        void divide(double norm) {
            Vectors.scale(1 / norm, vector);
            Vectors.scale(1 / norm, image);
        }
    }

    /** The memory is a number of doubles. */
    Lanczos(int order, long memory) {
        this.order = order;
        capacity = (int) Math.max(1, Math.min(Integer.MAX_VALUE, memory / (2L * order)));
        reorthogonalises = order <= MOST_REORTHOGONALISED && capacity > order;
    }

    int order() {
        return order;
    }

    Tridiagonal matrix() {
        return matrix;
    }

    /** The norm of the starting vector, in M⁻¹; NaN when it has none. */
    double startNorm() {
        return startNorm;
    }

    /** Whether the space is invariant, so that it cannot grow. */
    boolean isExhausted() {
        return isExhausted;
    }

    /** The norm in M⁻¹ of the part of HQh that lies outside the space. */
    double residual(double[] coordinates) {
        int last = coordinates.length - 1;
        return isExhausted ? 0 : matrix.below(last) * Math.abs(coordinates[last]);
    }

    void start(QuadraticModel model, double[] vector) {
        matrix.clear();
        Column first = column(0, passing);
        Vectors.copy(vector, first.image);
        model.precondition(first.image, first.vector);
        startNorm = Math.sqrt(Vectors.dot(first.vector, first.image));
        isExhausted = !(startNorm > 0);
        if (!isExhausted) {
            first.divide(startNorm);
        }
    }

    /** Adds a row to T. Returns false when a product is not finite. */
    boolean extend(QuadraticModel model) {
        int index = matrix.size();
        double curvature = advance(model, index, passing);
        Column next = column(index + 1, passing);
        double square = Vectors.dot(next.vector, next.image);
        if (!Double.isFinite(curvature) || !Double.isFinite(square)) {
            return false;
        }
        double norm = Math.sqrt(Math.max(0, square));
        isExhausted = norm <= BREAKDOWN * (Math.abs(curvature) + matrix.below(index - 1))
                || (reorthogonalises && index + 1 == order);
        matrix.append(curvature, norm);
        if (!isExhausted) {
            next.divide(norm);
        }
        return true;
    }

    /** Writes Qh and MQh. */
    void combine(QuadraticModel model, double[] coordinates, double[] vector, double[] image) {
        Arrays.fill(vector, 0);
        Arrays.fill(image, 0);
        for (int index = 0; index < coordinates.length; index++) {
            Column column = column(index, replayed);
            if (index >= capacity) {
                advance(model, index - 1, replayed);
                column.divide(matrix.below(index - 1));
            }
            Vectors.addScaled(coordinates[index], column.vector, vector);
            Vectors.addScaled(coordinates[index], column.image, image);
        }
    }

    /** Writes the column after this one, not yet normalised, and returns qᵀHq. */
    private double advance(QuadraticModel model, int index, List<Column> ring) {
        Column current = column(index, ring);
        Column next = column(index + 1, ring);
        model.multiply(current.vector, next.image);
        if (index > 0) {
            Vectors.addScaled(-matrix.below(index - 1), column(index - 1, ring).image, next.image);
        }
        double curvature = Vectors.dot(current.vector, next.image);
        Vectors.addScaled(-curvature, current.image, next.image);
        for (int other = 0; reorthogonalises && other <= index; other++) {
            Column earlier = kept.get(other);
            Vectors.addScaled(-Vectors.dot(earlier.vector, next.image), earlier.image, next.image);
        }
        model.precondition(next.image, next.vector);
        return curvature;
    }

    /** Columns beyond the capacity take turns in a ring of three, which is all that the recurrence needs. */
    private Column column(int index, List<Column> ring) {
        List<Column> store = index < capacity ? kept : ring;
        int place = index < capacity ? index : (index - capacity) % 3;
        while (store.size() <= place) {
            store.add(new Column(order));
        }
        return store.get(place);
    }
}
