package dev.tamis.restoration.snqp;

import dev.tamis.hessian.modifiedcholesky.ModifiedCholeskyFactory;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.subproblem.qp.ActiveSetQp;
import dev.tamis.testkit.contract.RestorationContract;
import dev.tamis.testkit.contract.TestProfile;

class SnqpContractTest extends RestorationContract {
    @Override
    protected RestorationFactory component() {
        return new SnqpFactory();
    }

    @Override
    protected TestProfile parts() {
        return new TestProfile()
                .with(HessianFactory.ROLE, "modified-cholesky", new ModifiedCholeskyFactory())
                .with(QpSolverFactory.ROLE, "active-set", new ActiveSetQp())
                .with(LinearSolverFactory.ROLE, "auto", new AutoLdl());
    }
}
