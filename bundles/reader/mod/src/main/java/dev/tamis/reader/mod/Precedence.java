package dev.tamis.reader.mod;

import org.jspecify.annotations.Nullable;

/** How tightly operators bind, loosest first. */
enum Precedence {
    OR,
    AND,
    COMPARISON,
    MEMBERSHIP,
    /** The loosest level that has no comparison, and so the level of a bound or one side of a constraint. */
    UNION,
    INTERSECTION,
    CROSS,
    RANGE,
    CONCATENATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER;

    /** The level of a token between two operands, if it is an operator. */
    static @Nullable Precedence of(Token token) {
        return switch (token.spelling()) {
            case "or", "||" -> OR;
            case "and", "&&" -> AND;
            case "<", "<=", "=", "==", "!=", "<>", ">=", ">" -> COMPARISON;
            case "in", "within", "not", "!" -> MEMBERSHIP;
            case "union", "diff", "symdiff" -> UNION;
            case "inter" -> INTERSECTION;
            case "cross" -> CROSS;
            case ".." -> RANGE;
            case "&" -> CONCATENATION;
            case "+", "-", "less" -> SUM;
            case "*", "/", "div", "mod" -> PRODUCT;
            case "^", "**" -> POWER;
            default -> null;
        };
    }
}
