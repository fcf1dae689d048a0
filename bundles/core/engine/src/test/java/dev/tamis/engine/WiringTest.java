package dev.tamis.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.Options;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Solver;
import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Role;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
    private static final Option<Double> MARGIN = Option.fraction("margin", 0.5, "A margin.");

    private final Rig rig = new Rig();
    private final List<Double> margins = new ArrayList<>();

    /** Notes its margin, and then fails. */
    private final class Probe implements FilterFactory {
        private final Set<String> requires;
        private final Map<String, String> nestedKeys;

        Probe(Set<String> requires, Map<String, String> nestedKeys) {
            this.requires = requires;
            this.nestedKeys = nestedKeys;
        }

        @Override
        public String description() {
            return "A probe.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(MARGIN);
        }

        @Override
        public Set<String> requires() {
            return requires;
        }

        @Override
        public Map<String, String> nestedKeys() {
            return nestedKeys;
        }

        @Override
        public Filter create(Context context) {
            margins.add(context.settings().get(MARGIN));
            throw new IllegalStateException("torn");
        }
    }

    private Solver solver() {
        rig.add(
                "driver",
                "search",
                new Rig.Script(context -> {
                    context.create(FilterFactory.ROLE);
                    return null;
                }) {
                    @Override
                    public Set<Role<?>> uses() {
                        return Set.of(FilterFactory.ROLE);
                    }

                    @Override
                    public Set<String> provides() {
                        return Set.of("merit");
                    }
                });
        rig.add("filter", "coarse", new Probe(Set.of("merit"), Map.of("filter", "fine")));
        rig.add("filter", "fine", new Probe(Set.of(), Map.of("filter", "coarse")));
        rig.add("filter", "needy", new Probe(Set.of("curvature"), Map.of()));
        rig.add("filter", "nesting", new Probe(Set.of(), Map.of("filter", "absent")));
        return rig.solver("driver=search", "filter=coarse", "filter.margin=0.25", "linear=unneeded");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "filter=coares # filter: no component named 'coares' is installed; did you mean coarse?",
                "filter= # filter: not set, but the driver search needs one",
                "hessian=exact # hessian: no component named 'exact'",
                "margin=0.1 # margin: unknown key; did you mean filter.margin?",
                "filtre.margin=0.1 # did you mean filter.margin?",
                "filter.magrin=0.1 # the filter coarse has no such option; did you mean filter.margin?",
                "maxiter=1 # did you mean max_iter?",
                "filter.margin=2 # '2' is not a number in (0, 1)",
                "tol=0,01 # did you mean 0.01?",
                "scaling=gradeint # is not one of gradient | none; did you mean gradient?",
                "filter=needy # the filter needy needs curvature, which no other part provides (the driver search)",
                "filter=nesting # nested solve that cannot be wired: filter: no component named 'absent'"
            })
    void namesEachFault(String override, String message) {
        Solver solver = solver();
        Options options = new Options(Rig.pairs(override));
        assertThatThrownBy(() -> solver.check(options))
                .isInstanceOf(ProfileException.class)
                .hasMessageContaining(message);
        assertThat(solver.solve(new Quadratic(1, 0), options).message()).contains(message);
    }

    @Test
    void anotherComponentStartsFromItsDefaultsAndIsBlamedForItsFailure() {
        Solver solver = solver();
        assertThat(solver.solve(new Quadratic(1, 0), Options.none().with("filter", "coarse"))
                        .message())
                .contains("the filter coarse failed", "torn");
        assertThat(solver.solve(new Quadratic(1, 0), Options.none().with("filter", "fine"))
                        .components())
                .isEqualTo(Map.of("driver", "search", "filter", "fine"));
        assertThat(margins).containsExactly(0.25, 0.5);
    }
}
