package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class SparseLdlTest extends LdlContract {
    @Override
    protected LinearSolverFactory component() {
        return new SparseLdl();
    }
}
