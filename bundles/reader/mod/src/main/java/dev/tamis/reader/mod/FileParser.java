package dev.tamis.reader.mod;

/** Parses one file into a session. It gives data to the entities at once, and keeps commands for later. */
final class FileParser {
    private final Lexer lexer;
    private final Session session;
    private final Scope scope;
    private final DeclarationParser declarations;
    private final CommandParser commands;
    private final DataParser data;
    private Mode mode;
    private boolean solved;

    private enum Mode {
        MODEL,
        DATA,
        /** A command has interrupted the data, so {@code param} may start a declaration or more data. */
        EITHER
    }

    FileParser(Source source, Session session, boolean holdsData) {
        this.session = session;
        lexer = new Lexer(source);
        scope = session.scope();
        ExpressionParser expressions = new ExpressionParser(lexer, scope);
        declarations = new DeclarationParser(lexer, session, expressions);
        commands = new CommandParser(lexer, session, expressions);
        data = new DataParser(lexer, scope);
        mode = holdsData ? Mode.DATA : Mode.MODEL;
    }

    void parse() {
        try {
            while (lexer.peek().kind() != Token.Kind.END && !atKeyword("end", "quit", "exit")) {
                scope.reset();
                statement();
            }
        } catch (Fault fault) {
            if (!solved || fault.isRefusal()) {
                throw fault;
            }
            // AMPL too would solve the model before it came to this mistake.
            scope.unnestTo(0);
            session.warn("the commands after solve stop at " + fault.text());
        }
    }

    private void statement() {
        if (atKeyword("param", "var", "set") && startsData()) {
            Token word = lexer.next();
            requireUnsolved(word);
            lexer.setData(true);
            if (word.is("set")) {
                data.set();
            } else {
                data.values();
            }
            lexer.setData(false);
            return;
        }
        if (lexer.accept(";")) {
            return;
        }
        mode = mode == Mode.DATA ? Mode.EITHER : mode;
        Token word = lexer.next();
        switch (word.spelling()) {
            case "set" -> declarations.set();
            case "param" -> declarations.parameter();
            case "var" -> declarations.variable();
            case "minimize", "maximize" -> declarations.objective(word.is("maximize"));
            case "s.t." -> declarations.constraint();
            case "subject", "subj" -> {
                lexer.expect("to");
                declarations.constraint();
            }
            case "check" -> session.addCheck(commands.check(word.place()), solved);
            case "data", "model" -> switchMode(word);
            case "solve" -> solve(word);
            default -> other(word);
        }
        session.admitDeclarations(!solved);
    }

    private void other(Token word) {
        if (word.is("reset") && session.isEmpty() && lexer.accept(";")) {
            return;
        }
        boolean constraint = word.isWord()
                && !CommandParser.takesIndexing(word)
                && (lexer.at(":") || (lexer.at("{") && !Unsupported.isCommand(word)));
        lexer.rewind(word);
        if (constraint) {
            declarations.constraint();
        } else {
            session.addCommand(commands.parse(), solved);
        }
    }

    private boolean startsData() {
        if (mode != Mode.EITHER) {
            return mode == Mode.DATA;
        }
        Token name = lexer.second();
        return name.is(":") || name.is("default") || scope.entity(name.text()) != null;
    }

    private void switchMode(Token word) {
        if (!lexer.accept(";")) {
            throw word.place()
                    .refusal(word.text() + " with a file name is not supported; name the model and its data files on"
                            + " the command line");
        }
        mode = word.is("data") ? Mode.DATA : Mode.MODEL;
    }

    private void solve(Token word) {
        if (!lexer.accept(";")) {
            throw lexer.peek().unexpected("\";\" after solve");
        }
        session.noteSolve(word.place());
        solved = true;
    }

    private void requireUnsolved(Token word) {
        if (solved) {
            throw word.place().refusal("data after solve is not supported");
        }
    }

    private boolean atKeyword(String first, String second, String third) {
        return lexer.at(first) || lexer.at(second) || lexer.at(third);
    }
}
