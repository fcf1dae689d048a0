package dev.tamis.reader.sif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The sections of the data part, each with the keywords that announce it. */
enum Section {
    /** What comes before the first indicator card, where only parameters are set. */
    NAME,
    GROUPS("GROUPS", "ROWS", "CONSTRAINTS"),
    VARIABLES("VARIABLES", "COLUMNS"),
    CONSTANTS("CONSTANTS", "RHS", "RHS'"),
    RANGES("RANGES"),
    BOUNDS("BOUNDS"),
    START_POINT("START POINT"),
    QUADRATIC("QUADRATIC", "HESSIAN", "QUADS", "QUADOBJ", "QSECTION", "QMATRIX"),
    ELEMENT_TYPE("ELEMENT TYPE"),
    ELEMENT_USES("ELEMENT USES"),
    GROUP_TYPE("GROUP TYPE"),
    GROUP_USES("GROUP USES"),
    OBJECT_BOUND("OBJECT BOUND");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> keywords;

    Section(String... keywords) {
        this.keywords = List.of(keywords);
    }

    static Optional<Section> of(String keyword) {
        return Arrays.stream(values())
                .filter(section -> section.keywords.contains(keyword))
                .findFirst();
    }
}
