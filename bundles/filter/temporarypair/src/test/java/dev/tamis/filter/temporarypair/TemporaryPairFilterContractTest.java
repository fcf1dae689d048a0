package dev.tamis.filter.temporarypair;

import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.testkit.contract.FilterContract;

class TemporaryPairFilterContractTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new TemporaryPairFilterFactory();
    }
}
