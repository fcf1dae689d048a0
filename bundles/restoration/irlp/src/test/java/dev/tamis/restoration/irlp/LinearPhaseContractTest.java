package dev.tamis.restoration.irlp;

import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.subproblem.qp.ActiveSetQp;
import dev.tamis.testkit.contract.RestorationContract;
import dev.tamis.testkit.contract.TestProfile;

class LinearPhaseContractTest extends RestorationContract {
    @Override
    protected RestorationFactory component() {
        return new LinearPhaseFactory();
    }

    @Override
    protected TestProfile parts() {
        return new TestProfile()
                .with(QpSolverFactory.ROLE, "active-set", new ActiveSetQp())
                .with(LinearSolverFactory.ROLE, "auto", new AutoLdl());
    }
}
