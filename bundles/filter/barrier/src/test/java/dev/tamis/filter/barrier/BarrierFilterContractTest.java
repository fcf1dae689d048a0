package dev.tamis.filter.barrier;

import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.testkit.contract.FilterContract;

class BarrierFilterContractTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new BarrierFilterFactory();
    }
}
