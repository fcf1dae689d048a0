package dev.tamis.reader.mod;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Evaluator;
import dev.tamis.api.ModelException;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Sparsity;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled model with the script that prints its answer. To print, it runs the script afresh, so it keeps only the
 * text during a solve, and one printing leaves no trace on the next.
 */
final class ScriptedProblem implements Problem {
    private final Problem compiled;
    private final @Nullable Script script;
    private final boolean presolves;

    /** A model that prints nothing needs no script. */
    ScriptedProblem(Problem compiled, @Nullable Script script, boolean presolves) {
        this.compiled = compiled;
        this.script = script;
        this.presolves = presolves;
    }

    @Override
    public void print(Result result, PrintWriter out) throws ModelException {
        Script printing = script;
        if (printing != null) {
            DeepStack.call(printing.model().name(), () -> {
                new Session(printing, out).print(result);
                return result;
            });
        }
    }

    @Override
    public boolean statesBoundsAsConstraints() {
        return presolves;
    }

    @Override
    public Map<String, String> parameters() {
        return compiled.parameters();
    }

    @Override
    public String name() {
        return compiled.name();
    }

    @Override
    public Bounds variableBounds() {
        return compiled.variableBounds();
    }

    @Override
    public Bounds constraintBounds() {
        return compiled.constraintBounds();
    }

    @Override
    public Point start() {
        return compiled.start();
    }

    @Override
    public Sparsity jacobianPattern() {
        return compiled.jacobianPattern();
    }

    @Override
    public Sparsity hessianPattern() {
        return compiled.hessianPattern();
    }

    @Override
    public Evaluator newEvaluator() {
        return compiled.newEvaluator();
    }

    @Override
    public boolean maximises() {
        return compiled.maximises();
    }

    @Override
    public Degree objectiveDegree() {
        return compiled.objectiveDegree();
    }

    @Override
    public Degree constraintDegree(int constraint) {
        return compiled.constraintDegree(constraint);
    }

    @Override
    public boolean isNonlinearIn(int variable) {
        return compiled.isNonlinearIn(variable);
    }

    @Override
    public String objectiveName() {
        return compiled.objectiveName();
    }

    @Override
    public String variableName(int variable) {
        return compiled.variableName(variable);
    }

    @Override
    public String constraintName(int constraint) {
        return compiled.constraintName(constraint);
    }

    @Override
    public List<String> warnings() {
        return compiled.warnings();
    }
}
