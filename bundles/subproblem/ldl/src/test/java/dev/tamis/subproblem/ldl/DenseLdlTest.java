package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class DenseLdlTest extends LdlContract {
    @Override
    protected LinearSolverFactory component() {
        return new DenseLdl();
    }
}
