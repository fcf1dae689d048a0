package dev.tamis.engine.solve;

import dev.tamis.api.Problem;
import dev.tamis.model.callback.DerivativeCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What {@code check_derivatives} does before a solve. */
final class CheckedDerivatives {
    private static final int MOST_IN_MESSAGE = 10;

    private CheckedDerivatives() {}

    /** Logs every wrong entry, and gives the reason not to solve if there is any. */
    static Optional<String> refusal(Problem problem, Monitor monitor) {
        DerivativeCheck.Report report = DerivativeCheck.nearStart(problem, monitor::isStopRequested);
        List<DerivativeCheck.Fault> faults = report.faults();
        faults.forEach(fault -> monitor.note("check_derivatives: " + fault));
        if (report.undefined() > 0) {
            monitor.note("check_derivatives: functions left unchecked, being undefined near the start: "
                    + report.undefined());
        }
        if (faults.isEmpty()) {
            monitor.note("check_derivatives: no wrong entry"
                    + (monitor.isStopRequested() ? " before the check was cut short" : " near the start"));
            return Optional.empty();
        }
        return Optional.of("check_derivatives found " + faults.size()
                + (faults.size() == 1 ? " wrong entry" : " wrong entries") + " near the start: "
                + faults.stream().limit(MOST_IN_MESSAGE).map(Object::toString).collect(Collectors.joining("; "))
                + (faults.size() > MOST_IN_MESSAGE ? "; the log has the rest" : ""));
    }
}
