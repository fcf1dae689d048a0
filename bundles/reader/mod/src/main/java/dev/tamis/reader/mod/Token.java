package dev.tamis.reader.mod;

/** A word, number, quoted text or symbol. Only a number has a {@code number}. */
record Token(Kind kind, String text, double number, Place place) {
    private static final int LONGEST_SHOWN = 40;

    enum Kind {
        WORD,
        NUMBER,
        TEXT,
        SYMBOL,
        END
    }

    /** Whether this is that word or symbol. */
    boolean is(String spelling) {
        return kind != Kind.TEXT && text.equals(spelling);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    /** The word or symbol, and nothing for other kinds, so that a quoted text is never taken for a keyword. */
    String spelling() {
        return kind == Kind.WORD || kind == Kind.SYMBOL ? text : "";
    }

    Fault unexpected(String wanted) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return place.fault(
                "expected " + wanted + ", but " + (kind == Kind.END ? "the file ends" : "found \"" + shown + "\""));
    }
}
