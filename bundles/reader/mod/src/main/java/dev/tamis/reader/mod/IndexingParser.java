package dev.tamis.reader.mod;

import dev.tamis.reader.mod.Expression.Dummy;
import dev.tamis.reader.mod.Indexing.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parses what stands between braces: an indexing, or the members of a set. */
final class IndexingParser {
    private final Lexer lexer;
    private final Scope scope;
    private final ExpressionParser expressions;

    IndexingParser(Lexer lexer, Scope scope, ExpressionParser expressions) {
        this.lexer = lexer;
        this.scope = scope;
        this.expressions = expressions;
    }

    /** An indexing, whose dummy indices stay in scope until the caller releases them. */
    Indexing parse() {
        Expression braces = braces();
        return braces instanceof Indexing indexing
                ? indexing
                : new Indexing(braces.place, List.of(anonymous(braces, false)), null);
    }

    Indexing parseIfAny() {
        return lexer.at("{") ? parse() : Indexing.once(lexer.peek().place());
    }

    /** Braces as a set, whose dummy indices end with it. */
    Expression parseSet() {
        int mark = scope.mark();
        Expression set = braces();
        scope.release(mark);
        return set;
    }

    private Expression braces() {
        Place place = lexer.peek().place();
        lexer.expect("{");
        if (lexer.accept("}")) {
            return new SetExpression.Enumeration(place, List.of());
        }
        Indexing conditional = conditional(place);
        if (conditional != null) {
            return conditional;
        }
        int mark = scope.mark();
        int depth = scope.depth();
        List<Loop> loops = new ArrayList<>();
        List<Expression> elements = new ArrayList<>();
        do {
            int usesBefore = scope.usesSince(mark);
            BooleanSupplier dependent = () -> scope.usesSince(mark) > usesBefore;
            if (startsLoop()) {
                loops.add(loop(dependent));
            } else {
                Expression item = ExpressionParser.requireSubscripted(expressions.parse(Precedence.UNION));
                if (item.dimension() > 0) {
                    loops.add(anonymous(item, dependent.getAsBoolean()));
                } else {
                    elements.add(item);
                }
            }
            if (elements.isEmpty()) {
                scope.nest(place);
            }
        } while (lexer.accept(","));
        Expression condition = elements.isEmpty() && lexer.accept(":") ? expressions.condition() : null;
        lexer.expect("}");
        scope.unnestTo(depth);
        for (Expression element : elements) {
            if (!loops.isEmpty() || element.width() != elements.get(0).width()) {
                throw element.place.fault("between braces, write either sets, or members that are all of one length");
            }
        }
        return loops.isEmpty() ? new SetExpression.Enumeration(place, elements) : new Indexing(place, loops, condition);
    }

    /** {@code {if condition}}, which has one member with no subscripts, or none. */
    private @Nullable Indexing conditional(Place place) {
        Token first = lexer.peek();
        if (!lexer.accept("if")) {
            return null;
        }
        Expression condition = expressions.condition();
        if (lexer.accept("}")) {
            return new Indexing(place, List.of(), condition);
        }
        lexer.rewind(first);
        return null;
    }

    /** Looks ahead for {@code i in} or {@code (i, j) in}. */
    private boolean startsLoop() {
        Token first = lexer.next();
        int open = first.is("(") ? 1 : 0;
        while (open > 0 && !lexer.at("{") && !lexer.at(";") && lexer.peek().kind() != Token.Kind.END) {
            Token token = lexer.next();
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        boolean found = (first.isWord() || first.is("(")) && lexer.at("in");
        lexer.rewind(first);
        return found;
    }

    private Loop loop(BooleanSupplier dependent) {
        List<Token> names = new ArrayList<>();
        List<Integer> free = new ArrayList<>();
        List<Integer> bound = new ArrayList<>();
        List<Expression> given = new ArrayList<>();
        boolean tuple = lexer.accept("(");
        do {
            int position = free.size() + bound.size();
            if (!tuple || atNewName()) {
                free.add(position);
                names.add(lexer.next());
            } else {
                bound.add(position);
                given.add(expressions.scalar());
            }
        } while (tuple && lexer.accept(","));
        if (tuple) {
            lexer.expect(")");
        }
        lexer.expect("in");
        Expression set = expressions.set();
        SetExpression.requireDimension(set, free.size() + bound.size());
        int[] slots = newSlots(names.size());
        int[] positions = free.stream().mapToInt(Integer::intValue).toArray();
        Loop loop = new Loop(set, slots, positions, List.copyOf(bound), given, dependent.getAsBoolean());
        for (int k = 0; k < slots.length; k++) {
            scope.bind(names.get(k).text(), new Dummy(names.get(k).place(), slots[k], tuple ? null : set));
        }
        return loop;
    }

    /** In a tuple, a name that already has a single value picks a slice, and any other is a new dummy index. */
    private boolean atNewName() {
        Token name = lexer.peek();
        Token after = lexer.second();
        return name.isWord()
                && (after.is(",") || after.is(")"))
                && scope.dummy(name.text()) == null
                && !(scope.entity(name.text()) instanceof Parameter parameter && parameter.arity() == 0);
    }

    private Loop anonymous(Expression set, boolean dependent) {
        return new Loop(set, newSlots(set.dimension()), new int[0], List.of(), List.of(), dependent);
    }

    private int[] newSlots(int count) {
        return IntStream.range(0, count).map(unused -> scope.newSlot()).toArray();
    }
}
