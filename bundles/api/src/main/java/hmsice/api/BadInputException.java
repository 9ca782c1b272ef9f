package hmsice.api;

import java.util.List;

/** A mistake the user can mend. Commands print the problems and exit 2; routes answer 400. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(String problem, Throwable cause) {
        this(problem);
        initCause(cause);
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** Each names the file, line or field, and what to do. */
    public List<String> problems() {
        return problems;
    }
}
