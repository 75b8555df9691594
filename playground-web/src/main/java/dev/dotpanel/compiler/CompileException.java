package dev.dotpanel.compiler;

import java.util.List;

/** A sketch did not compile. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1;

    private final String fileName;
    private final transient List<CompileError> errors;

    CompileException(List<CompileError> errors) {
        this("", errors);
    }

    CompileException(String fileName, List<CompileError> errors) {
        super(String.join("\n", errors.stream().map(CompileError::toString).toList()), null, false, false);
        this.fileName = fileName;
        this.errors = List.copyOf(errors);
    }

    CompileException(String message) {
        this(List.of(new CompileError(0, 0, message)));
    }

    /** Which of several sources the errors are in. */
    public String fileName() {
        return fileName;
    }

    /** At least one error, in the order of the source. */
    public List<CompileError> errors() {
        return errors;
    }
}
