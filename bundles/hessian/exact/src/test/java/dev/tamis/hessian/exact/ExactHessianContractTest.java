package dev.tamis.hessian.exact;

import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.testkit.contract.HessianContract;

class ExactHessianContractTest extends HessianContract {
    @Override
    protected HessianFactory component() {
        return new ExactHessianFactory();
    }
}
