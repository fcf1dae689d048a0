package dev.tamis.reader.mod;

import dev.tamis.api.Result;
import dev.tamis.reader.mod.Instance.Member;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The names that AMPL declares itself: {@code solve_result}, {@code _nvars}, {@code _var} and their like. */
final class Builtins {
    private static final Place NOWHERE = new Place(new Source("built-in", ""), 0);

    /** AMPL's words for each hundred of {@code solve_result_num}. */
    private static final List<String> OUTCOMES =
            List.of("solved", "solved?", "infeasible", "unbounded", "limit", "failure");

    private static final int CODES_PER_OUTCOME = 100;

    private final Session session;

    private Builtins(Session session) {
        this.session = session;
    }

    static void declare(Session session) {
        Builtins builtins = new Builtins(session);
        builtins.ofResult(
                "solve_result", "?", result -> OUTCOMES.get(result.status().code() / CODES_PER_OUTCOME));
        builtins.ofResult(
                "solve_result_num", -1.0, result -> (double) result.status().code());
        builtins.ofResult("solve_message", "", result -> result.status().label() + ": " + result.message());
        for (String name : List.of("_solve_time", "_solve_elapsed_time", "_total_solve_time")) {
            builtins.ofResult(name, 0.0, result -> result.work().seconds());
        }
        builtins.family("var", Instance::variables, Variable.SUFFIXES);
        builtins.family("con", Instance::constraints, Constraint.SUFFIXES);
        builtins.family("obj", Instance::objectives, Set.of("val"));
    }

    private void ofResult(String name, Object beforeSolve, Function<Result, Object> rule) {
        scalar(name, () -> session.result().map(rule).orElse(beforeSolve));
    }

    private void scalar(String name, Supplier<Object> rule) {
        session.scope().declare(new Entity(heading(name)) {
            @Override
            Object value(Object key, String suffix, Place place) {
                return rule.get();
            }
        });
    }

    private void family(String kind, Function<Instance, List<? extends Member<?>>> part, Set<String> suffixes) {
        Supplier<List<? extends Member<?>>> members = () -> part.apply(session.instance());
        scalar("_n" + kind + "s", () -> (double) members.get().size());
        session.scope().declare(new Numbered(heading("_" + kind), members, suffixes));
        session.scope().declare(new Numbered(heading("_" + kind + "name"), members, Set.of()));
    }

    private Entity.Heading heading(String name) {
        return new Entity.Heading(name, NOWHERE, Indexing.once(NOWHERE), session.limits());
    }

    /** All the members of one kind, numbered from 1: their values, or with no suffixes, their names. */
    private static final class Numbered extends Entity {
        private final Supplier<List<? extends Member<?>>> members;
        private final Set<String> suffixes;

        Numbered(Heading heading, Supplier<List<? extends Member<?>>> members, Set<String> suffixes) {
            super(heading);
            this.members = members;
            this.suffixes = suffixes;
        }

        @Override
        int arity() {
            return 1;
        }

        @Override
        Members domain() {
            return new Members.Range(1, 1, members.get().size());
        }

        @Override
        boolean has(String suffix) {
            return suffixes.contains(suffix);
        }

        @Override
        boolean varies() {
            return suffixes.contains("val");
        }

        @Override
        Object value(Object key, String suffix, Place place) {
            Member<?> member = members.get().get(indexOf(key, place));
            return suffixes.isEmpty() ? member.name() : member.entity().value(member.key(), suffix, place);
        }

        @Override
        int translate(Object key, Translation translation, Place place) {
            Member<?> member = members.get().get(indexOf(key, place));
            return member.entity().translate(member.key(), translation, place);
        }
    }
}
