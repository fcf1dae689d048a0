package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class SparseLdlTest extends LinearSolverContract {
    @Override
    LinearSolverFactory component() {
        return new SparseLdl();
    }
}
