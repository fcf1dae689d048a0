package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class AutoLdlTest extends LdlContract {
    @Override
    protected LinearSolverFactory component() {
        return new AutoLdl();
    }
}
