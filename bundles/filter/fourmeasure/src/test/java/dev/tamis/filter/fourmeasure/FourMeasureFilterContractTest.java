package dev.tamis.filter.fourmeasure;

import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.testkit.contract.FilterContract;

class FourMeasureFilterContractTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new FourMeasureFilterFactory();
    }
}
