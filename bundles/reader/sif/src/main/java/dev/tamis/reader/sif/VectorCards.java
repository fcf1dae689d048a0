package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import dev.tamis.reader.sif.Structure.Group;
import dev.tamis.reader.sif.Structure.Variable;
import java.util.EnumMap;
import java.util.Map;

/** Reads constants, ranges, bounds and the start. A section may hold several named vectors, and the first is used. */
final class VectorCards {
    static final String DEFAULT = "'DEFAULT'";

    /** What CUTEst takes for infinity, which a card has no other way to write. */
    private static final double INFINITE = 1e20;

    private final Structure structure;
    private final Parameters parameters;
    private final Map<Section, String> firstVectors = new EnumMap<>(Section.class);

    VectorCards(Structure structure, Parameters parameters) {
        this.structure = structure;
        this.parameters = parameters;
    }

    void constant(Card card) throws ModelException {
        for (int field = 3; field <= lastEntry(Section.CONSTANTS, card); field += 2) {
            double value = parameters.value(card, field);
            if (card.field(field).equals(DEFAULT)) {
                structure.defaultConstant = value;
            } else {
                group(card, field).constant = value;
            }
        }
    }

    void range(Card card) throws ModelException {
        for (int field = 3; field <= lastEntry(Section.RANGES, card); field += 2) {
            double value = widened(parameters.value(card, field));
            if (card.field(field).equals(DEFAULT)) {
                structure.defaultRange = value;
            } else {
                group(card, field).range = value;
            }
        }
    }

    void bound(Card card) throws ModelException {
        if (!isOfFirstVector(Section.BOUNDS, card)) {
            return;
        }
        Variable defaults = structure.defaultVariable;
        Variable variable = card.field(3).equals(DEFAULT)
                ? defaults
                : structure.variables.require(parameters.name(card, 3), card, 3);
        // The report keeps two rules of MPS, which hold while a variable has the bounds that all start with.
        boolean untouched = Double.isNaN(variable.lower)
                && Double.isNaN(variable.upper)
                && defaults.lower == 0
                && defaults.upper == Double.POSITIVE_INFINITY;
        switch (card.code()) {
            case "LO", "XL", "ZL" -> variable.lower = widened(parameters.value(card, 3));
            case "UP", "XU", "ZU" -> {
                variable.upper = widened(parameters.value(card, 3));
                if (untouched && variable.upper == 0) {
                    variable.lower = Double.NEGATIVE_INFINITY;
                }
            }
            case "FX", "XX", "ZX" -> {
                variable.lower = parameters.value(card, 3);
                variable.upper = variable.lower;
            }
            case "FR", "XR" -> {
                variable.lower = Double.NEGATIVE_INFINITY;
                variable.upper = Double.POSITIVE_INFINITY;
            }
            case "MI", "XM" -> {
                variable.lower = Double.NEGATIVE_INFINITY;
                if (untouched) {
                    variable.upper = 0;
                }
            }
            case "PL", "XP" -> variable.upper = Double.POSITIVE_INFINITY;
            default -> throw card.unknownCode("BOUNDS");
        }
    }

    void start(Card card) throws ModelException {
        String code = card.plainCode();
        boolean ofVariables = code.isEmpty() || code.equals("V");
        boolean ofMultipliers = code.isEmpty() || code.equals("M");
        if (!ofVariables && !ofMultipliers) {
            throw card.unknownCode("START POINT");
        }
        if (!isOfFirstVector(Section.START_POINT, card)) {
            return;
        }
        for (int field = 3; field <= Math.max(3, Parameters.lastEntry(card)); field += 2) {
            String name = parameters.name(card, field);
            double value = parameters.value(card, field);
            if (name.equals(DEFAULT)) {
                if (ofVariables) {
                    structure.defaultVariable.start = value;
                }
                if (ofMultipliers) {
                    structure.defaultMultiplier = value;
                }
            } else if (!ofVariables || (ofMultipliers && namesOnlyAGroup(name))) {
                group(card, field).multiplier = value;
            } else {
                structure.variables.require(name, card, field).start = value;
            }
        }
    }

    private boolean namesOnlyAGroup(String name) {
        return structure.variables.find(name) == null && structure.groups.find(name) != null;
    }

    /** Published files repeat a group's kind after the X or Z of these cards, so that letter is not looked at. */
    private int lastEntry(Section section, Card card) throws ModelException {
        if (card.has(1) && !card.isArray()) {
            throw card.unknownCode(section.name());
        }
        return isOfFirstVector(section, card) ? Math.max(3, Parameters.lastEntry(card)) : 0;
    }

    private boolean isOfFirstVector(Section section, Card card) {
        String first = firstVectors.putIfAbsent(section, card.field(2));
        return first == null || first.equals(card.field(2));
    }

    private Group group(Card card, int field) throws ModelException {
        return structure.groups.require(parameters.name(card, field), card, field);
    }

    private static double widened(double value) {
        return Math.abs(value) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
    }
}
