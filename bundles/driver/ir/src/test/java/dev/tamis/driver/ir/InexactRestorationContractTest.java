package dev.tamis.driver.ir;

import dev.tamis.filter.temporarypair.TemporaryPairFilterFactory;
import dev.tamis.hessian.modifiedcholesky.ModifiedCholeskyFactory;
import dev.tamis.restoration.irlp.LinearPhaseFactory;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.subproblem.qp.ActiveSetQp;
import dev.tamis.testkit.contract.DriverContract;
import dev.tamis.testkit.contract.TestProfile;

class InexactRestorationContractTest extends DriverContract {
    @Override
    protected DriverFactory component() {
        return new InexactRestorationFactory();
    }

    @Override
    protected TestProfile parts() {
        return new TestProfile()
                .with(FilterFactory.ROLE, "temporary-pair", new TemporaryPairFilterFactory())
                .with(RestorationFactory.ROLE, "irlp", new LinearPhaseFactory())
                .with(HessianFactory.ROLE, "modified-cholesky", new ModifiedCholeskyFactory())
                .with(QpSolverFactory.ROLE, "active-set", new ActiveSetQp())
                .with(LinearSolverFactory.ROLE, "auto", new AutoLdl());
    }
}
