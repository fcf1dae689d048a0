package dev.tamis.restoration.interior;

import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.testkit.contract.RestorationContract;

class CentringContractTest extends RestorationContract {
    @Override
    protected RestorationFactory component() {
        return new CentringFactory();
    }

    @Override
    protected boolean recognisesLeastViolation() {
        return false;
    }
}
