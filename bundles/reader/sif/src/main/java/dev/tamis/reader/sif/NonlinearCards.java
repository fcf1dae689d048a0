package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import dev.tamis.reader.sif.FunctionType.Role;
import dev.tamis.reader.sif.Structure.Group;
import org.jspecify.annotations.Nullable;

/** Reads the cards that declare element and group types, and those that use them. */
final class NonlinearCards {
    private final Structure structure;
    private final Parameters parameters;
    private @Nullable FunctionType defaultElementType;

    NonlinearCards(Structure structure, Parameters parameters) {
        this.structure = structure;
        this.parameters = parameters;
    }

    void elementType(Card card) throws ModelException {
        FunctionType type = declare(structure.elementTypes, card);
        for (int field = 3; field <= lastEntry(card); field += 2) {
            switch (card.code()) {
                case "EV" -> type.declare(Role.VARIABLE, card, field);
                case "EP" -> type.declare(Role.PARAMETER, card, field);
                case "IV" -> type.internals().add(FunctionType.fortranName(card, field));
                default -> throw card.unknownCode("ELEMENT TYPE");
            }
        }
    }

    void groupType(Card card) throws ModelException {
        FunctionType type = declare(structure.groupTypes, card);
        switch (card.code()) {
            case "GV" -> {
                if (type.inputs().stream().anyMatch(input -> input.role() == Role.VARIABLE)) {
                    throw card.error(3, "the group type '" + type.name() + "' already has its one variable");
                }
                type.declare(Role.VARIABLE, card, 3);
            }
            case "GP" -> {
                for (int field = 3; field <= lastEntry(card); field += 2) {
                    type.declare(Role.PARAMETER, card, field);
                }
            }
            default -> throw card.unknownCode("GROUP TYPE");
        }
    }

    void elementUse(Card card) throws ModelException {
        switch (card.code()) {
            case "T", "XT" -> typeElement(card);
            case "V", "XV", "ZV" -> {
                Call element = element(card);
                int position = element.type().position(Role.VARIABLE, card, 3);
                element.set(position, structure.declareVariable(parameters.name(card, 5)).index);
            }
            case "P", "XP", "ZP" -> setParameters(element(card), card);
            default -> throw card.unknownCode("ELEMENT USES");
        }
    }

    void groupUse(Card card) throws ModelException {
        // A default can only be a type, and published files leave out its code.
        if (card.field(2).equals(VectorCards.DEFAULT)) {
            structure.defaultGroupType = structure.groupTypes.require(card.required(3), card, 3);
            return;
        }
        Group group = structure.groups.require(parameters.name(card, 2), card, 2);
        switch (card.code()) {
            case "T", "XT" -> {
                FunctionType type = structure.groupTypes.require(card.required(3), card, 3);
                if (group.function == null || !group.function.type().equals(type)) {
                    group.function = Call.ofGroup(group, type, card);
                }
            }
            case "E", "XE", "ZE" -> {
                for (int field = 3; field <= lastEntry(card); field += 2) {
                    Call element = structure.elements.require(parameters.name(card, field), card, field);
                    boolean weighted = card.takesParameter() || card.has(field + 1);
                    group.elements.add(element.index(), weighted ? parameters.value(card, field) : 1);
                }
            }
            case "P", "XP", "ZP" -> {
                if (group.function == null) {
                    group.function = Call.ofGroup(group, orDefault(structure.defaultGroupType, group.name, card), card);
                }
                setParameters(group.function, card);
            }
            default -> throw card.unknownCode("GROUP USES");
        }
    }

    private void typeElement(Card card) throws ModelException {
        FunctionType type = structure.elementTypes.require(card.required(3), card, 3);
        String name = parameters.name(card, 2);
        Call known = structure.elements.find(name);
        if (name.equals(VectorCards.DEFAULT)) {
            defaultElementType = type;
        } else if (known == null) {
            addElement(name, type, card);
        } else if (!known.type().equals(type)) {
            throw card.error(
                    3,
                    "the element '" + name + "' already has the type '"
                            + known.type().name() + "'");
        }
    }

    private Call element(Card card) throws ModelException {
        String name = parameters.name(card, 2);
        Call known = structure.elements.find(name);
        return known != null ? known : addElement(name, orDefault(defaultElementType, name, card), card);
    }

    private Call addElement(String name, FunctionType type, Card card) {
        return structure.elements.add(name, new Call(name, structure.elements.size(), type, card));
    }

    private void setParameters(Call call, Card card) throws ModelException {
        for (int field = 3; field <= lastEntry(card); field += 2) {
            call.set(call.type().position(Role.PARAMETER, card, field), parameters.value(card, field));
        }
    }

    private static FunctionType orDefault(@Nullable FunctionType type, String name, Card card) throws ModelException {
        if (type == null) {
            throw card.error(2, "'" + name + "' has no type yet, and there is no default type");
        }
        return type;
    }

    private static FunctionType declare(Table<FunctionType> types, Card card) throws ModelException {
        FunctionType known = types.find(card.required(2));
        return known != null ? known : types.add(card.field(2), new FunctionType(card));
    }

    /** These cards must have a name in field 3. */
    private static int lastEntry(Card card) {
        return Math.max(3, Parameters.lastEntry(card));
    }
}
