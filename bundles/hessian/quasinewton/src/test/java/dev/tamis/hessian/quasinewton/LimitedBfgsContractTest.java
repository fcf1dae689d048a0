package dev.tamis.hessian.quasinewton;

import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.testkit.contract.HessianContract;

class LimitedBfgsContractTest extends HessianContract {
    @Override
    protected HessianFactory component() {
        return new LimitedBfgsFactory();
    }
}
