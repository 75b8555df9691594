package dev.dotpanel.client.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class ShareLinkTest {
    private static final String JAVA = "#v=1&java=eNpLzkksLlZwVKhWCC4pysxLVyhWsFVQOrr78OajTUfaFR7NmaxkrVDLBQApQQ-Z";
    private static final Work SKETCH = Work.java("class A { String s = \"Żółć ✓\"; }\n");

    @Test
    void linksOfVersionOneOpenForEver() {
        assertThat(ShareLink.decode(JAVA)).isEqualTo(SKETCH);
        assertThat(ShareLink.decode("#v=1&module=L1672&hex=eNoztlAwcOYCAAPwAQk"))
                .isEqualTo(new Work(Kind.HEX, "L1672", "38 0C\n"));
        assertThat(ShareLink.decode("#v=1&bitmap=eNpT1uPSU-YCAALAALc"))
                .isEqualTo(new Work(Kind.BITMAP, "", "#.\n.#\n"));
        assertThat(ShareLink.example("#example=Clock")).isEqualTo("Clock");
    }

    @Test
    void aLinkGivesBackWhatWentIn() {
        for (Work work : new Work[] {SKETCH, Work.java(""), new Work(Kind.HEX, "KS0108-192x64", "3F\n".repeat(9999))}) {
            assertThat(ShareLink.encode(work)).matches("#v=1&[\\w&=-]+");
            assertThat(ShareLink.decode(ShareLink.encode(work))).isEqualTo(work);
        }
    }

    @Test
    void punctuationAfterALinkIsIgnored() {
        assertThat(ShareLink.decode(JAVA + ").")).isEqualTo(SKETCH);
    }

    @Test
    void aLinkCutAnywhereSaysSo() {
        for (int length = "#v=".length(); length < JAVA.length(); length++) {
            String cut = JAVA.substring(0, length);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ShareLink.decode(cut))
                    .withMessageContaining("cut short");
        }
    }

    @Test
    void aLaterVersionIsNotGuessedAt() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShareLink.decode(JAVA.replace("v=1", "v=2")))
                .withMessageContaining("newer");
    }

    @Test
    void otherFragmentsAreNotLinks() {
        assertThat(ShareLink.decode("")).isNull();
        assertThat(ShareLink.decode("#inspector")).isNull();
    }

    @Test
    void tooMuchTextIsRefusedBothWays() throws IOException {
        String text = "x".repeat(Work.MOST_BYTES + 1);
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        String link = "#v=1&java=" + Base64.getUrlEncoder().encodeToString(packed.toByteArray());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShareLink.decode(link))
                .withMessageContaining("256 KB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShareLink.encode(Work.java(text)))
                .withMessageContaining("256 KB");
    }
}
