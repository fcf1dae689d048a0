package dev.tamis.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Team;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedEvaluationTest {
    private static final int SIZE = 60_001;

    @Test
    void aTeamChangesNoBitOfAnyDerivative() {
        Model model = new Model("waves");
        Variable[] x = model.variables("x", SIZE + 1);
        model.minimise(model.sum(
                SIZE,
                i -> x[i].times(x[i + 1])
                        .sin()
                        .times(x[i].exp())
                        .dividedBy(x[i + 1].squared().plus(1 + i % 3))
                        .tanh()));
        Problem problem = model.build();
        double[] point = new SplittableRandom(5).doubles(SIZE + 1, -1, 1).toArray();
        Backwards team = new Backwards();
        Evaluator shared = problem.newEvaluator();
        shared.share(team);

        assertThat(everything(problem, shared, point)).isEqualTo(everything(problem, problem.newEvaluator(), point));
        assertThat(team.jobs).isGreaterThan(3);
    }

    private static double[] everything(Problem problem, Evaluator evaluator, double[] x) {
        double[] gradient = new double[x.length];
        double[] hessian = new double[problem.hessianPattern().size()];
        double value = evaluator.values(x, new double[0]);
        evaluator.derivatives(x, gradient, new double[0]);
        evaluator.hessian(x, 1, new double[0], hessian);
        return Stream.of(new double[] {value}, gradient, hessian)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Deals the tasks to three members, last first. */
    private static final class Backwards implements Team {
        private int jobs;

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void run(Job job, int count) {
            jobs++;
            for (int task = count - 1; task >= 0; task--) {
                job.run(task, task % size());
            }
        }
    }
}
