package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.QpSolverFactory;

class InteriorQpTest extends QpSolverContract {
    @Override
    QpSolverFactory component() {
        return new InteriorQp();
    }
}
