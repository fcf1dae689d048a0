package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.spi.Progress;
import dev.tamis.spi.driver.Method;
import dev.tamis.spi.filter.Filter;

/** Observes a method to which a driver has handed its problem. Once the driver's watcher says no, that stands. */
final class Leg implements Level.Observer {
    private final Level.Observer outer;
    private final Installed caller;
    private final Method.Watcher watcher;
    private boolean isWanted = true;

    Leg(Level.Observer outer, Installed caller, Method.Watcher watcher) {
        this.outer = outer;
        this.caller = caller;
        this.watcher = watcher;
    }

    @Override
    public boolean report(Progress progress, boolean restoring) {
        boolean isAllowed = outer.report(progress, restoring);
        isWanted = isWanted && watcher.proceed(progress, false);
        return isAllowed && isWanted;
    }

    @Override
    public boolean allowsNested(Progress progress) {
        isWanted = isWanted && watcher.proceed(progress, true);
        return outer.allowsNested(progress) && isWanted;
    }

    @Override
    public double kktError(Point point) {
        return outer.kktError(point);
    }

    @Override
    public void restorationInterruptedAt(double[] x) {
        outer.restorationInterruptedAt(x);
    }

    @Override
    public boolean serves(Installed driver) {
        return caller.isSameAs(driver) || outer.serves(driver);
    }

    @Override
    public void judgesBy(Filter filter) {
        outer.judgesBy(filter);
    }
}
