package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.QpSolverFactory;

class ActiveSetQpTest extends QpSolverContract {
    @Override
    QpSolverFactory component() {
        return new ActiveSetQp();
    }
}
