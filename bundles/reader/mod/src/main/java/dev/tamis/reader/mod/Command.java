package dev.tamis.reader.mod;

import java.util.List;
import java.util.function.Consumer;

/** A statement that does something. */
interface Command {
    /** Where to go on: to the next command, or out of or round the innermost loop. */
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE
    }

    Flow run(Frame frame);

    static Command of(Consumer<Frame> action) {
        return frame -> {
            action.accept(frame);
            return Flow.NEXT;
        };
    }

    static Command block(List<Command> commands) {
        return frame -> {
            for (Command command : commands) {
                Flow flow = command.run(frame);
                if (flow != Flow.NEXT) {
                    return flow;
                }
            }
            return Flow.NEXT;
        };
    }
}
