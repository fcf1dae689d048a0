package dev.tamis.hessian.quasinewton;

import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.testkit.contract.HessianContract;

class BfgsContractTest extends HessianContract {
    @Override
    protected HessianFactory component() {
        return new BfgsFactory();
    }
}
