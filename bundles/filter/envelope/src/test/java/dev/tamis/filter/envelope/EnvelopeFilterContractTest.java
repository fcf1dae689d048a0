package dev.tamis.filter.envelope;

import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.testkit.contract.FilterContract;

class EnvelopeFilterContractTest extends FilterContract {
    @Override
    protected FilterFactory component() {
        return new EnvelopeFilterFactory();
    }
}
