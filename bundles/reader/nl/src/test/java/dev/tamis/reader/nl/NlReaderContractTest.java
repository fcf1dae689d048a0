package dev.tamis.reader.nl;

import dev.tamis.spi.reader.ModelReader;
import dev.tamis.testkit.contract.ModelReaderContract;

class NlReaderContractTest extends ModelReaderContract {
    @Override
    protected ModelReader component() {
        return new NlReader();
    }

    @Override
    protected String sample() {
        return """
                g3 1 1 0
                 2 1 1 0 0
                 1 1
                 0 0
                 1 2 1
                 0 0 0 1
                 0 0 0 0 0
                 2 2
                 0 0
                 0 0 0 0 0
                C0
                o5
                v0
                n2
                O0 0
                o2
                v0
                v1
                x2
                0 2
                1 3
                r
                2 0
                b
                0 0 4
                3
                k1
                1
                J0 2
                0 0
                1 1
                G0 2
                0 0
                1 0
                """;
    }
}
