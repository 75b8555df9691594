package dev.dotpanel.wires;

/** A replay cannot go on until the user says which wire a pin is. */
public final class WireQuestion extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String advice;

    /** The advice names the command line's option, so a page with a form shows only the problem. */
    public WireQuestion(String problem, String advice) {
        super(problem + "; " + advice);
        this.problem = problem;
        this.advice = advice;
    }

    /** The same question, with something more that is known. */
    public WireQuestion adding(String fact) {
        return new WireQuestion(problem + " (" + fact + ")", advice);
    }

    public String problem() {
        return problem;
    }
}
