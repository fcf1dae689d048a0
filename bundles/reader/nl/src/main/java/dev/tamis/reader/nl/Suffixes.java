package dev.tamis.reader.nl;

import dev.tamis.api.ModelException;
import dev.tamis.model.graph.ModelBuilder;
import java.io.IOException;

/** Reads S segments. Those for scaling and for a warm start go into the model, and the others are passed over. */
final class Suffixes {
    private static final int VARIABLES = 0;
    private static final int CONSTRAINTS = 1;
    private static final int OBJECTIVES = 2;
    private static final int TARGET_BITS = 3;
    private static final int REAL_BIT = 4;

    private final Tokens tokens;
    private final Header header;
    private final ModelBuilder model;

    Suffixes(Tokens tokens, Header header, ModelBuilder model) {
        this.tokens = tokens;
        this.header = header;
        this.model = model;
    }

    /** Reads a segment after its key. */
    void read() throws IOException, ModelException {
        int kind = tokens.integer();
        int count = tokens.count("suffix values");
        String name = tokens.name();
        tokens.endLine();
        int target = kind & TARGET_BITS;
        boolean scales = name.equals("scaling_factor");
        boolean warms = target == VARIABLES && (name.equals("ipopt_zL_in") || name.equals("ipopt_zU_in"));
        if (target == VARIABLES && count > 0 && (name.equals("sosno") || name.equals("sos"))) {
            model.addCaveat("the special ordered sets in the suffix " + name + " are ignored");
        }
        int unusable = 0;
        for (int k = 0; k < count; k++) {
            int index = readIndex(target);
            double value = (kind & REAL_BIT) != 0 ? tokens.real() : tokens.integer();
            tokens.endLine();
            if ((scales || warms) && (Double.isInfinite(value) || (scales && value < 0))) {
                unusable++;
            } else if (warms) {
                model.addBoundDual(index, value);
            } else if (scales && value > 0) {
                setScale(target, index, value);
            }
        }
        if (unusable > 0) {
            model.addWarning("values of the suffix " + name + " that are " + (scales ? "negative or " : "")
                    + "infinite are ignored: " + unusable);
        }
    }

    private int readIndex(int target) throws IOException, ModelException {
        return switch (target) {
            case VARIABLES -> tokens.index(header.variables(), "variable");
            case CONSTRAINTS -> tokens.index(header.constraints(), "constraint");
            case OBJECTIVES -> tokens.index(header.objectives(), "objective");
            default -> tokens.integer();
        };
    }

    private void setScale(int target, int index, double factor) {
        if (target == VARIABLES) {
            model.setVariableScale(index, factor);
        } else if (target == CONSTRAINTS) {
            model.setConstraintScale(index, factor);
        } else if (target == OBJECTIVES && index == 0) {
            model.setObjectiveScale(factor);
        }
    }
}
