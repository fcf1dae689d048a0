package dev.tamis.filter.slanting;

import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.testkit.contract.FilterContract;

class SlantingFilterContractTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new SlantingFilterFactory();
    }
}
