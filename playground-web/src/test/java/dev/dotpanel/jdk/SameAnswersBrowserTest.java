package dev.dotpanel.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Page;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.compiler.Sketches;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A sketch gets the JVM's answers in the browser, or is told that it does not. */
class SameAnswersBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private record Message(String type, String text, String message, int line) {}

    /** Runs a sketch until it posts a message of this type. */
    private List<Message> run(String source, String until) throws Exception {
        Page page = visitor.open("assets/ace/LICENSE.txt");
        page.evaluate("""
                ([code, until]) => {
                  const worker = new Worker('/worker.js'), got = [];
                  worker.onmessage = ({data: {type, text, message, line}}) => {
                    got.push({type, text, message, line});
                    if (type === 'pins') worker.postMessage({type: 'ack'});
                    if (type === until) {
                      worker.terminate();
                      window.messages = JSON.stringify(got);
                    }
                  };
                  worker.postMessage({type: 'run', code});
                }""", List.of(Sketches.compiler().compile(source), until));
        page.waitForCondition(() -> (boolean) page.evaluate("'messages' in window"));
        return List.of(new Gson().fromJson((String) page.evaluate("messages"), Message[].class));
    }

    private String output(String source) throws Exception {
        List<Message> messages = run(source, "end");
        assertThat(messages).noneMatch(message -> message.type.equals("error"));
        return messages.stream().map(Message::text).filter(Objects::nonNull).collect(Collectors.joining());
    }

    @ParameterizedTest
    @FieldSource("dev.dotpanel.jdk.AnswerTable#NAMES")
    void everyCallGivesWhatItGivesOnTheJvm(String name) throws Exception {
        var table = AnswerTable.read(name);

        assertThat(table.surprises(table.answersOfThisJvm(), output(table.sketch())))
                .isEmpty();
    }

    @Test
    void aLoopThatNeverYieldsIsToldAtItsLine() throws Exception {
        List<Message> messages = run(Sketches.main("""
                var ready = new java.util.concurrent.atomic.AtomicBoolean();
                new Thread(() -> ready.set(true)).start();
                while (!ready.get()) {}"""), "warning");

        assertThat(messages).singleElement().satisfies(warning -> {
            assertThat(warning.message).contains("spins", "Thread.sleep");
            assertThat(warning.line).isEqualTo(3);
        });
    }

    @Test
    void aLocaleThatTheSketchDoesNotSpellOutIsToldAtItsLine() throws Exception {
        List<Message> messages = run(Sketches.main("""
                var locale = new java.util.Locale((char) ('d' + args.length) + "e");
                System.out.printf(locale, "%.1f %.1f", 1.5, 2.5);"""), "end");

        assertThat(messages)
                .filteredOn(message -> message.type.equals("warning"))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.message).startsWith("The browser has no words for the locale de,");
                    assertThat(warning.line).isEqualTo(2);
                });
    }

    @Test
    void aLoggerWritesItsTwoLinesAndDaemonsDoNotKeepASketchAlive() throws Exception {
        assertThat(output(Sketches.main("""
                new java.util.Timer(true).schedule(new java.util.TimerTask() { public void run() {} }, 1, 1);
                java.util.logging.Logger.getLogger("x").warning("hello");""")))
                .matches("\\w{3} \\d\\d, \\d{4} \\d+:\\d\\d:\\d\\d [AP]M Sketch main\nWARNING: hello\n");
    }

    @Test
    void otherThreadsRunBesideALoopThatOnlyDrawsAndAnInterruptEndsADisplaysSleep() throws Exception {
        assertThat(output(Sketches.main("""
                var lcd = TextDisplay.open(Modules.L2034);
                var main = Thread.currentThread();
                new Thread(() -> { lcd.sleep(20); lcd.show("other"); main.interrupt(); }).start();
                while (!main.isInterrupted()) lcd.show("" + lcd.millis());
                Thread.interrupted();
                new Thread(() -> { lcd.sleep(20); main.interrupt(); }).start();
                System.out.print(lcd.sleep(1_000_000));"""))).isEqualTo("false");
    }
}
