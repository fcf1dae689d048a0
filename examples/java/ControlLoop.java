import dev.tamis.api.Solver;
import dev.tamis.embedded.Tamis;
import dev.tamis.model.Expression;
import dev.tamis.model.Instance;
import dev.tamis.model.Model;
import dev.tamis.model.Parameter;
import dev.tamis.model.Solution;
import dev.tamis.model.Variable;

/**
 * Model predictive control: a motor too weak to lift a pendulum swings it up and balances it. At each tick the loop plans
 * ahead from the measured state, and applies the plan's first torque. The model is built once; only two parameters change.
 */
public class ControlLoop {
    private static final int TICKS = 120;
    private static final int HORIZON = 60;
    private static final double TICK = 0.05; // seconds
    private static final double GRAVITY = 9.81; // over the pendulum's length
    private static final double STRONGEST = 6; // torque over inertia

    private final Model model = new Model("pendulum");
    private final Parameter[] measured = model.parameters("measured", 0, 0);
    private final Variable[] torque = model.variables("torque", HORIZON);

    /** The angle is measured from straight down, so the goal is π. */
    private ControlLoop() {
        Variable[] angle = model.variables("angle", HORIZON + 1);
        Variable[] spin = model.variables("spin", HORIZON + 1);
        for (Variable each : torque) {
            each.bounds(-STRONGEST, STRONGEST);
        }
        model.constraint("angle_now", angle[0].equalTo(measured[0]));
        model.constraint("spin_now", spin[0].equalTo(measured[1]));
        model.constraints("accelerates", HORIZON, k -> {
            Expression acceleration = torque[k].minus(angle[k].sin().times(GRAVITY));
            return spin[k + 1].equalTo(spin[k].plus(acceleration.times(TICK)));
        });
        model.constraints("turns", HORIZON, k -> angle[k + 1].equalTo(angle[k].plus(spin[k + 1].times(TICK))));
        model.minimise(model.sum(HORIZON, k -> model.sum(
                angle[k + 1].minus(Math.PI).squared(),
                spin[k + 1].squared().times(0.1),
                torque[k].squared().times(0.01))));
    }

    private void run(Solver solver) {
        Instance planner = model.build();
        Solution plan = planner.solve(solver);
        double angle = 0;
        double spin = 0;
        int warm = 0;
        int cold = 0;
        for (int tick = 1; tick <= TICKS; tick++) {
            if (!plan.status().isSolved()) {
                throw new IllegalStateException("no plan at tick " + tick + ": " + plan);
            }
            // The real pendulum has friction, which the model leaves out.
            spin += TICK * (plan.value(torque[0]) - GRAVITY * Math.sin(angle) - 0.05 * spin);
            angle += TICK * spin;

            Instance now = planner.with(measured, angle, spin);
            plan = now.solve(solver, plan);
            warm += plan.result().work().iterations();
            cold += now.solve(solver).result().work().iterations(); // only to compare
        }
        System.out.printf("angle %.4f, spin %.4f%n", angle, spin);
        System.out.printf("iterations in %d solves: warm %d, cold %d%n", TICKS, warm, cold);
    }

    public static void main(String[] args) {
        try (Tamis tamis = Tamis.start()) {
            new ControlLoop().run(tamis.solver(args.length > 0 ? args[0] : "filtersqp"));
        }
    }
}
