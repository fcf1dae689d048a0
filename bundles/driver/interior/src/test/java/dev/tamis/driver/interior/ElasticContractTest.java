package dev.tamis.driver.interior;

import dev.tamis.filter.barrier.BarrierFilterFactory;
import dev.tamis.hessian.exact.ExactHessianFactory;
import dev.tamis.restoration.interior.ElasticFactory;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.subproblem.ldl.AutoLdl;
import dev.tamis.testkit.contract.RestorationContract;
import dev.tamis.testkit.contract.TestProfile;

/** The phase and this driver run each other, and only one of their modules can depend on the other. */
class ElasticContractTest extends RestorationContract {
    @Override
    protected RestorationFactory component() {
        return new ElasticFactory();
    }

    @Override
    protected TestProfile parts() {
        return new TestProfile()
                .with(DriverFactory.ROLE, "interior", new InteriorFactory())
                .with(FilterFactory.ROLE, "barrier", new BarrierFilterFactory())
                .with(RestorationFactory.ROLE, "elastic", new ElasticFactory())
                .with(HessianFactory.ROLE, "exact", new ExactHessianFactory())
                .with(LinearSolverFactory.ROLE, "auto", new AutoLdl());
    }
}
