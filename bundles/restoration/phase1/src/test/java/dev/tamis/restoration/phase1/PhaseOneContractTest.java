package dev.tamis.restoration.phase1;

import dev.tamis.filter.envelope.EnvelopeFilterFactory;
import dev.tamis.hessian.exact.ExactHessianFactory;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.subproblem.qp.ActiveSetQp;
import dev.tamis.testkit.contract.RestorationContract;
import dev.tamis.testkit.contract.TestProfile;

class PhaseOneContractTest extends RestorationContract {
    @Override
    protected RestorationFactory component() {
        return new PhaseOneFactory();
    }

    @Override
    protected TestProfile parts() {
        return new TestProfile()
                .with(FilterFactory.ROLE, "envelope", new EnvelopeFilterFactory())
                .with(HessianFactory.ROLE, "exact", new ExactHessianFactory())
                .with(QpSolverFactory.ROLE, "active-set", new ActiveSetQp())
                .with(LinearSolverFactory.ROLE, "auto", new AutoLdl());
    }
}
