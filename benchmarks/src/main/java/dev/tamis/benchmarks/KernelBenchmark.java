package dev.tamis.benchmarks;

import dev.tamis.spi.linear.DenseKernels;
import dev.tamis.subproblem.vector.VectorKernels;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The vector kernels' update of a triangle, as BLAS's {@code dsyrk} does it. Operations a nanosecond are GFLOP/s. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
    private static final int ORDER = 4 * DenseKernels.MOST_ROWS;
    private static final int TERMS = DenseKernels.MOST_TERMS;

    private final DenseKernels kernels = new VectorKernels();
    private final double[][] columns = new double[ORDER][ORDER];
    private final double[][] panel = new double[TERMS][];
    private final double[] scratch = new double[DenseKernels.SCRATCH];

    public KernelBenchmark() {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(panel, term -> random.doubles(ORDER, -1, 1).toArray());
    }

    @Benchmark
    @OperationsPerInvocation(ORDER * (ORDER + 1) * TERMS)
    public double[][] update() {
        for (int row = 0; row < ORDER; row += DenseKernels.MOST_ROWS) {
            kernels.update(columns, ORDER, row, row + DenseKernels.MOST_ROWS, panel, panel, TERMS, scratch);
        }
        return columns;
    }
}
