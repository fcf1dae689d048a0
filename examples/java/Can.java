import dev.tamis.embedded.Tamis;
import dev.tamis.model.Constraint;
import dev.tamis.model.Model;
import dev.tamis.model.Solution;
import dev.tamis.model.Variable;

/** The closed can of 330 ml with the least area. */
public class Can {
    public static void main(String[] args) {
        Model model = new Model("can");
        Variable radius = model.variable("radius").lower(1);
        Variable height = model.variable("height").lower(1);
        Constraint volume = model.constraint("volume", radius.squared().times(height).times(Math.PI).equalTo(330));
        model.minimise(radius.times(radius.plus(height)).times(2 * Math.PI));
        try (Tamis tamis = Tamis.start()) {
            Solution can = model.build().solve(tamis.solver());
            System.out.printf("%s: radius %.4f, dual %.4f%n", can.status(), can.value(radius), can.dual(volume));
        }
    }
}
