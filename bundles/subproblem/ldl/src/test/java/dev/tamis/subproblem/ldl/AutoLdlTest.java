package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.LinearSolverFactory;

class AutoLdlTest extends LinearSolverContract {
    @Override
    LinearSolverFactory component() {
        return new AutoLdl();
    }
}
