package dev.tamis.engine.wiring;

import dev.tamis.spi.Role;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.trustregion.TrustRegionSolverFactory;
import java.util.List;

/** The roles that a profile can fill. A new role needs only a place in this list. */
public final class Roles {
    public static final List<Role<?>> ALL = List.of(
            DriverFactory.ROLE,
            FilterFactory.ROLE,
            RestorationFactory.ROLE,
            HessianFactory.ROLE,
            QpSolverFactory.ROLE,
            TrustRegionSolverFactory.ROLE,
            LinearSolverFactory.ROLE);

    /** Readers are listed under this role, but no profile names one. */
    public static final String READER = "reader";

    static final List<String> KEYS = ALL.stream().map(Role::key).toList();

    private Roles() {}
}
