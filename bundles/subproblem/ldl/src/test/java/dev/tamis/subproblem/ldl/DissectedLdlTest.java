package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.testkit.TestContext;

class DissectedLdlTest extends LdlContract {
    @Override
    protected LinearSolverFactory component() {
        return new SparseLdl();
    }

    @Override
    protected TestContext context() {
        return new TestContext().with(LdlComponent.ORDERING, "nested-dissection");
    }
}
