package dev.dotpanel.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Worker;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.compiler.Sketches;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The worker's messages, as a page with no other script gets them. */
class WorkerBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private Page page;

    private record Message(
            String type,
            String module,
            List<Long> times,
            List<Integer> levels,
            boolean frame,
            String text,
            String message,
            List<Integer> lines) {}

    private void start(String source, boolean acknowledging) {
        page = visitor.open("assets/ace/LICENSE.txt");
        page.evaluate("""
                async ([source, acknowledging]) => {
                  const answer = await fetch('/api/compile', {method: 'POST', body: source});
                  if (!answer.ok) throw new Error(await answer.text());
                  window.got = [];
                  window.worker = new Worker('/worker.js');
                  worker.onmessage = ({data}) => {
                    got.push({...data, times: [...data.times ?? []], levels: [...data.levels ?? []]});
                    if (acknowledging && data.type === 'pins') worker.postMessage({type: 'ack'});
                  };
                  worker.postMessage({type: 'run', code: await answer.text()});
                }""", List.of(source, acknowledging));
    }

    private List<Message> await(String type, int count) {
        page.waitForCondition(
                () -> (int) page.evaluate("type => got.filter(m => m.type === type).length", type) >= count);
        return List.of(new Gson().fromJson((String) page.evaluate("JSON.stringify(got)"), Message[].class));
    }

    private List<Message> run(String statements) {
        start(Sketches.main(statements), true);
        return await("end", 1);
    }

    private static List<Message> only(String type, List<Message> messages) {
        return messages.stream().filter(message -> message.type.equals(type)).toList();
    }

    private static String output(List<Message> messages) {
        return only("out", messages).stream().map(Message::text).collect(Collectors.joining());
    }

    @Test
    void everyEdgeAndItsTimeAreTheJvms() {
        var emulator = Emulator.of(Modules.G1216);
        var expected = new ArrayList<String>();
        emulator.onPins((nanos, levels) -> expected.add(nanos + ":" + levels));
        try (var display = GraphicDisplay.open(emulator)) {
            while (display.nextFrame(30) && display.millis() < 300) {
                display.draw(canvas -> canvas.text(display.millis() + " µs", 3, (int) display.millis() / 9));
            }
        }

        List<Message> messages = run("""
                try (var display = GraphicDisplay.open(Modules.G1216)) {
                    while (display.nextFrame(30) && display.millis() < 300) {
                        display.draw(canvas -> canvas.text(display.millis() + " µs", 3, (int) display.millis() / 9));
                    }
                }""");

        var replayed = Emulator.of(Modules.named(messages.get(0).module));
        var actual = new ArrayList<String>();
        replayed.onPins((nanos, levels) -> actual.add(nanos + ":" + levels));
        for (Message batch : only("pins", messages)) {
            IntStream.range(0, batch.times.size())
                    .forEach(i -> replayed.drive(batch.times.get(i), batch.levels.get(i)));
        }
        assertThat(actual).isNotEmpty().isEqualTo(expected);
    }

    @Test
    void threadSleepMovesTheClockAndSendsWhatWasWritten() {
        List<Message> batches = only("pins", run("""
                var pins = Display.connect(Modules.L2034).pins();
                pins.write(1);
                Thread.sleep(250);
                pins.write(2);"""));

        assertThat(batches)
                .map(Message::times)
                .containsExactly(List.of(0L), List.of(), List.of(), List.of(250_000_000L));
    }

    @Test
    void aSketchThatNeverSleepsWaitsForThePage() {
        start(Sketches.main("""
                var lcd = TextDisplay.open(Modules.L2034);
                for (int i = 0; ; i++) {
                    lcd.show("" + i);
                    System.out.println(i);
                }"""), false);
        await("pins", 1);
        for (int acks = 1; acks <= 5; acks++) {
            page.evaluate("worker.postMessage({type: 'ack'})");
            await("pins", acks + 1);
        }
        page.waitForTimeout(300);

        List<Message> messages = await("pins", 6);
        assertThat(only("pins", messages)).hasSize(6);
        assertThat(output(messages).lines()).hasSizeBetween(4, 6);
    }

    @Test
    void aFloodOfOutputArrivesWholeInFewMessages() {
        List<Message> messages = run("for (int i = 0; i < 20000; i++) System.out.println(i + \" 😀\");");

        assertThat(output(messages).lines().toList())
                .isEqualTo(IntStream.range(0, 20000).mapToObj(i -> i + " 😀").toList());
        assertThat(messages).hasSizeLessThan(5000);
    }

    @Test
    void keysReachALoopThatNeitherSleepsNorDraws() {
        start(Sketches.main("""
                var keys = Display.connect(Modules.L2034).keys();
                while (!keys.isDown(Key.BACK)) {}
                System.out.println(keys.pressed());"""), true);
        await("open", 1);
        page.evaluate("['UP', 'BACK'].forEach(key => worker.postMessage({type: 'key', key, down: true}))");

        assertThat(output(await("end", 1))).isEqualTo("[UP, BACK]\n");
    }

    @Test
    void anExceptionNamesTheSketchsLines() {
        List<Message> messages = run("""
                var lcd = TextDisplay.open(Modules.L2034);
                lcd.draw(screen -> {
                    int zero = 0;
                    screen.text("" + 1 / zero, 0, 0);
                });""");

        assertThat(only("error", messages)).singleElement().satisfies(error -> {
            assertThat(error.message).isEqualTo("java.lang.ArithmeticException: / by zero");
            assertThat(error.lines).containsExactly(4, 2);
        });
    }

    @Test
    void javaBehavesAsItDoesOnAJvm() {
        visitor.use(options -> options.setTimezoneId("Asia/Tokyo"));
        List<Message> messages = run("""
                try { (new int[1])[1] = 0; } catch (ArrayIndexOutOfBoundsException e) { e.printStackTrace(); }
                try { ((String) null).length(); } catch (NullPointerException e) { System.out.println("null"); }
                try { System.out.println(1L % args.length); } catch (ArithmeticException e) { System.out.println("zero"); }
                System.out.printf("%5.1f%%n%n", 2.5);
                System.out.println(java.time.ZoneId.systemDefault());
                var other = new Thread(() -> System.out.println("thread"));
                other.start();
                other.join();
                System.exit(0);
                System.out.println("after the end");""");

        assertThat(output(messages)).isEqualTo("""
                java.lang.ArrayIndexOutOfBoundsException: Index 1 out of bounds for length 1
                \tat Sketch.main(Sketch.java:1)
                null
                zero
                  2.5%n
                Asia/Tokyo
                thread
                """);
    }

    @Test
    void aSeedGivesTheJvmsNumbers() {
        var random = new Random(7);
        var expected = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            for (int bound : new int[] {1, 6, 64, 1 << 30, (1 << 30) + 1}) {
                expected.append(random.nextInt(bound) + " " + random.nextBoolean() + "\n");
            }
        }

        assertThat(output(run("""
                var random = new java.util.Random(7);
                for (int i = 0; i < 20; i++) {
                    for (int bound : new int[] {1, 6, 64, 1 << 30, (1 << 30) + 1}) {
                        System.out.println(random.nextInt(bound) + " " + random.nextBoolean());
                    }
                }"""))).isEqualTo(expected.toString());
    }

    @Test
    void endlessRecursionIsAStackOverflow() {
        List<Message> errors = only("error", run("main(args);"));

        assertThat(errors).map(Message::message).containsExactly("java.lang.StackOverflowError");
    }

    @Test
    void aSketchMaySleepInsideAFrameAfterOthersDidNot() {
        String opening = "var lcd = TextDisplay.open(Modules.L2034); lcd.draw(screen -> { %s });"
                + " System.out.println(lcd.millis() >= 500);";

        assertThat(output(run(opening.replace("%s", "")))).isEqualTo("false\n");
        assertThat(output(run(opening.replace("%s", "try { Thread.sleep(500); } catch (Exception e) {}"))))
                .isEqualTo("true\n");
    }

    @Test
    void twoThreadsShareADisplay() {
        List<Message> messages = run("""
                var lcd = TextDisplay.open(Modules.L2034);
                Runnable counting = () -> { for (int i = 0; i < 5 && lcd.sleep(1); i++) lcd.show("" + i); };
                var other = new Thread(counting);
                other.start();
                counting.run();
                other.join();
                System.out.println("both");""");

        assertThat(only("error", messages)).isEmpty();
        assertThat(output(messages)).isEqualTo("both\n");
    }

    @Test
    void readsAreAnswered() {
        assertThat(output(run("""
                try (var lcd = TextDisplay.open(Modules.L2034, Display.connect(Modules.L2034).withPolling())) {
                    lcd.show("Read me");
                    System.out.println(lcd.verify());
                }"""))).isEqualTo("true\n");
    }

    @Test
    void theWorkerHasNoNetwork() {
        run("");
        Worker worker = page.workers().get(0);

        assertThat(worker.evaluate("""
                new Promise(resolve => {
                  addEventListener('securitypolicyviolation', event => resolve(event.effectiveDirective));
                  fetch('/api/examples').then(() => resolve('fetched'), () => {});
                })""")).isEqualTo("connect-src");
    }
}
