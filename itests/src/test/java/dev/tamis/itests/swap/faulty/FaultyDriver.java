package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Status;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.driver.DriverFactory;
import org.osgi.service.component.annotations.Component;

@Component(property = "name=faulty")
public final class FaultyDriver extends Faulty<Driver> implements DriverFactory {
    @Override
    Driver create(Fault fault, Problem problem) {
        return () -> {
            Point point = problem.start().copy();
            point.x()[0] = fault.strike();
            return new Outcome(Status.OPTIMAL, point, "done");
        };
    }
}
