package dev.tamis.reader.mod;

import java.util.ArrayList;
import java.util.List;

/** The variables, constraints and objectives that a model has with its data, in the order that the solver sees. */
record Instance(
        List<Member<Variable>> variables, List<Member<Constraint>> constraints, List<Member<Objective>> objectives) {
    /** One member of an entity. */
    record Member<E extends Entity>(E entity, Object key) {
        String name() {
            return entity.name(key);
        }
    }

    /** Leaves out defined variables, and what is dropped. */
    static Instance of(List<Entity> entities) {
        List<Variable> variables = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        List<Objective> objectives = new ArrayList<>();
        for (Entity entity : entities) {
            if (entity instanceof Variable variable && variable.definition == null) {
                variables.add(variable);
            } else if (entity instanceof Constraint constraint) {
                constraints.add(constraint);
            } else if (entity instanceof Objective objective) {
                objectives.add(objective);
            }
        }
        requireRoom(variables);
        requireRoom(constraints);
        requireRoom(objectives);
        return new Instance(members(variables), members(constraints), members(objectives));
    }

    private static void requireRoom(List<? extends Entity> entities) {
        double count = 0;
        for (Entity entity : entities) {
            count += entity.domain().size();
            Limits.requireMembers(count, entity.place());
        }
    }

    private static <E extends Switchable> List<Member<E>> members(List<E> entities) {
        List<Member<E>> members = new ArrayList<>();
        for (E entity : entities) {
            Members domain = entity.domain();
            for (int k = 0; k < domain.size(); k++) {
                Object key = domain.get(k);
                if (entity instanceof Variable || !entity.isOff(key)) {
                    members.add(new Member<>(entity, key));
                }
            }
        }
        return members;
    }
}
