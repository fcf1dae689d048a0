package dev.tamis.reader.mod;

import java.util.Set;

/** The parts of AMPL that are refused by name. */
final class Unsupported {
    static final Set<String> OPERATORS = words("""
            alldiff atleast atmost exactly count numberof interval integer Integers Reals ASCII EBCDIC Display
            Beta Cauchy Exponential Gamma Irand224 Normal Normal01 Poisson Uniform Uniform01 ctime time to_come net_in
            net_out""");

    private static final Set<String> COMMANDS = words("""
            arc call cd close commands csvdisplay delete environ expand function include load node problem purge read
            redeclare reload remove reset shell show solexpand solution suffix table unload update write xref""");

    private Unsupported() {}

    static boolean isCommand(Token word) {
        return COMMANDS.contains(word.spelling());
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
