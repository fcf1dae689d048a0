package dev.tamis.reader.mod;

import dev.tamis.spi.reader.ModelReader;
import dev.tamis.testkit.contract.ModelReaderContract;

class ModReaderContractTest extends ModelReaderContract {
    @Override
    protected ModelReader component() {
        return new ModReader();
    }

    @Override
    protected String sample() {
        return """
                var x >= 0, <= 4, := 2;
                var y := 3;
                minimize product: x * y;
                subject to above: x^2 + y >= 0;
                """;
    }
}
