package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the calls of Fortran routines that a file declares as external, which only a compiler could run. */
final class ExternalRoutines {
    private ExternalRoutines() {}

    static void refuse(List<FunctionPart> parts) throws ModelException {
        Map<String, Card> called = new LinkedHashMap<>();
        for (FunctionPart part : parts) {
            for (Card card : part.temporaries()) {
                if (card.code().equals("F") && calls(part, FunctionType.fortranName(card, 2))) {
                    called.putIfAbsent(card.field(2), card);
                }
            }
        }
        if (!called.isEmpty()) {
            throw called.values()
                    .iterator()
                    .next()
                    .error(
                            2,
                            "the model calls external Fortran routines, which Tamis cannot run: "
                                    + String.join(", ", called.keySet()));
        }
    }

    private static boolean calls(FunctionPart part, String routine) {
        Pattern call = Pattern.compile("(?<!\\w)" + Pattern.quote(routine + "("));
        return Stream.concat(part.globals().stream(), part.individuals().stream())
                .anyMatch(statement -> call.matcher(statement.expression()).find());
    }
}
