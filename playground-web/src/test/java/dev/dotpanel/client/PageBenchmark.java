package dev.dotpanel.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import dev.dotpanel.browser.Chromium;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import dev.dotpanel.server.PlaygroundServer;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures the playground in Chromium. Its argument is the minutes for which to watch memory; 10 if there is none. With 0 it measures only the two times to a picture. */
public final class PageBenchmark {
    private final Browser browser;
    private final URI site;

    private PageBenchmark(Browser browser, URI site) {
        this.browser = browser;
        this.site = site;
    }

    public static void main(String[] args) throws IOException {
        double minutes = args.length > 0 ? Double.parseDouble(args[0]) : 10;
        try (var chromium = new Chromium(Chromium.find().orElseThrow(() -> new IOException(Chromium.MISSING)));
                var server = PlaygroundServer.start("127.0.0.1", 0)) {
            var benchmark = new PageBenchmark(chromium.browser(), server.uri());
            benchmark.editToPicture();
            benchmark.firstPicture("First picture, in a browser at rest", 3000);
            if (minutes == 0) {
                return;
            }
            benchmark.firstPicture("First picture, while its window is still starting", 0);
            List<String> busiest = benchmark.busiestExamples();
            for (String example : busiest) {
                benchmark.frameRate(example, 1);
                benchmark.frameRate(example, 2);
            }
            benchmark.drawingAndPlanning();
            benchmark.memory(busiest.get(0), minutes);
        }
    }

    /** Each time with an empty cache, from the start of navigation to the first dots on the canvas. */
    private void firstPicture(String what, int restMillis) throws IOException {
        var millis = new ArrayList<Double>();
        for (int i = 0; i < 9; i++) {
            try (Page page = blankPage(1)) {
                page.waitForTimeout(restMillis);
                page.navigate(site.toString());
                page.waitForFunction("() => probe.pictureAt");
                millis.add(number(page, "probe.pictureAt"));
            }
        }
        print(what, millis);
    }

    /** From Ctrl+Enter on a changed example to its dots; the first ten edits warm the compiler. */
    private void editToPicture() throws IOException {
        try (Page page = open("", 1)) {
            var playground = new PlaygroundPage(page);
            String source = playground.source();
            var millis = new ArrayList<Double>();
            for (int i = 0; i < 31; i++) {
                playground.write(source + "// edit " + i + "\n");
                playground.run();
                page.waitForFunction("() => probe.pictureAt > probe.startedAt");
                millis.add(number(page, "probe.pictureAt - probe.startedAt"));
            }
            print("Edit to picture", millis.subList(10, millis.size()));
        }
    }

    /** The one that changes the pins most often, and the one that draws most frames. */
    private List<String> busiestExamples() throws IOException {
        record Load(String example, double edges, double frames) {}
        var loads = new ArrayList<Load>();
        try (Page list = open("", 1)) {
            var names = list.locator("#examples a").all().stream()
                    .map(card -> card.getAttribute("data-name"))
                    .toList();
            for (String name : names) {
                list.evaluate("name => location.hash = 'example=' + name", name);
                list.waitForTimeout(1000);
                double[] rates = perSecond(list, 1000, "probe.edges", "probe.frames");
                loads.add(new Load(name, rates[0], rates[1]));
            }
        }
        return Stream.of(Comparator.comparingDouble(Load::edges), Comparator.comparingDouble(Load::frames))
                .map(order -> Collections.max(loads, order).example())
                .distinct()
                .toList();
    }

    private void frameRate(String example, int pixelRatio) throws IOException {
        try (Page page = open("#example=" + example, pixelRatio)) {
            page.waitForTimeout(3000);
            double[] rates = perSecond(page, 10_000, "probe.paints", "probe.frames", "probe.edges");
            System.out.printf(
                    "%s at %dx: %.1f pictures, %.1f sketch frames and %.0f pin changes a second%n",
                    example, pixelRatio, rates[0], rates[1], rates[2]);
        }
    }

    private void drawingAndPlanning() throws IOException {
        try (Page page = open(ShareLink.encode(Work.java(resource("Timings.java.txt"))), 1)) {
            page.waitForSelector("#java .console *");
            page.waitForSelector("#run-state[data-state=Ended]");
            System.out.print("In a sketch, per call:\n" + page.textContent("#java .console"));
        }
    }

    /** The page's heap, typed arrays included, after a full collection. The first look is once the history is full. */
    private void memory(String example, double minutes) throws IOException {
        try (Page page = open("#example=" + example, 1)) {
            CDPSession tools = page.context().newCDPSession(page);
            page.waitForTimeout(15_000);
            var megabytes = new ArrayList<Double>();
            for (int look = 0; look <= 10; look++) {
                page.waitForTimeout(look == 0 ? 0 : minutes * 6000);
                tools.send("HeapProfiler.collectGarbage");
                var usage = tools.send("Runtime.getHeapUsage");
                var arrays = usage.get("backingStorageSize");
                megabytes.add(
                        (usage.get("usedSize").getAsDouble() + (arrays == null ? 0 : arrays.getAsDouble())) / 1e6);
            }
            System.out.printf(
                    "Memory over %s minutes, MB: %s%n",
                    minutes, megabytes.stream().map("%.1f"::formatted).collect(Collectors.joining(" ")));
        }
    }

    private Page open(String fragment, int pixelRatio) throws IOException {
        Page page = blankPage(pixelRatio);
        page.navigate(site + fragment);
        return page;
    }

    /** In a new profile, for which Chromium starts processes of its own. */
    private Page blankPage(int pixelRatio) throws IOException {
        Page page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(1440, 900).setDeviceScaleFactor(pixelRatio));
        page.setDefaultTimeout(180_000);
        page.addInitScript(resource("probe.js"));
        return page;
    }

    private static double[] perSecond(Page page, int millis, String... counters) {
        String reading = "[performance.now(), " + String.join(", ", counters) + "]";
        List<?> before = (List<?>) page.evaluate(reading);
        page.waitForTimeout(millis);
        List<?> after = (List<?>) page.evaluate(reading);
        double[] rates = new double[counters.length];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = 1000 * growth(before, after, i + 1) / growth(before, after, 0);
        }
        return rates;
    }

    private static double growth(List<?> before, List<?> after, int index) {
        return ((Number) after.get(index)).doubleValue() - ((Number) before.get(index)).doubleValue();
    }

    private static double number(Page page, String expression) {
        return ((Number) page.evaluate(expression)).doubleValue();
    }

    private static void print(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                "%s: median %.0f ms, slowest %.0f ms of %d%n",
                what, sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1), sorted.size());
    }

    private static String resource(String name) throws IOException {
        try (var in = PageBenchmark.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
