package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command did, run in this process. */
record Outcome(int status, String out, String err) {
    static Outcome of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Outcome(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** Requires status 2 and one line on standard error that holds all the words. */
    void isRefusal(String... words) {
        assertThat(err).startsWith("dotpanel: ").hasLineCount(1).contains(words);
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }
}
