package dev.tamis.hessian.modifiedcholesky;

import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.testkit.TestContext;
import dev.tamis.testkit.contract.HessianContract;

class ModifiedCholeskyContractTest extends HessianContract {
    @Override
    protected HessianFactory component() {
        return new ModifiedCholeskyFactory();
    }

    @Override
    protected TestContext context() {
        return new TestContext().with(LinearSolverFactory.ROLE, new AutoLdl());
    }
}
