package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.testkit.TestContext;

class DissectedLdlTest extends LinearSolverContract {
    @Override
    LinearSolverFactory component() {
        return new SparseLdl();
    }

    @Override
    TestContext context() {
        return new TestContext().with(LdlComponent.ORDERING, "nested-dissection");
    }
}
