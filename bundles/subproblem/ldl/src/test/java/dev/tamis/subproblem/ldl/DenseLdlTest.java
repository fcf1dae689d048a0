package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class DenseLdlTest extends LinearSolverContract {
    @Override
    LinearSolverFactory component() {
        return new DenseLdl();
    }
}
