package dev.dotpanel.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final String TEXT = "Größe: 5 m²\nŻółć ✓ 😀\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String name) {
        var charset = Charset.forName(name);
        assertThat(TextInput.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
        assertThat(TextInput.decode(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
    }

    @Test
    void readsWhatIsNotUtf8AsWindows1252() {
        String text = "21 °C, “Größe”, 5 €, é";
        assertThat(TextInput.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void warnsOnceOfAGuessAndNamesItsFirstLine() {
        var warnings = new ArrayList<String>();
        TextInput.decode(TEXT.getBytes(UTF_8), warnings::add);
        assertThat(warnings).isEmpty();
        TextInput.decode("a\r\nb\r\nПривет\r\nмир".getBytes(Charset.forName("windows-1251")), warnings::add);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("line 3 is not UTF-8")
                .contains("Windows-1252");
    }

    @Test
    void endsEveryLineWithALineFeed() {
        assertThat(TextInput.decode("a\r\nb\rc\n\r\nd".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\nd");
        assertThat(TextInput.decode(new byte[0])).isEmpty();
    }

    @Test
    void keepsCharactersWholeWhenTheStreamTrickles() throws IOException {
        String text = TEXT.repeat(3000);
        var trickle = new ByteArrayInputStream(text.replace("\n", "\r\n").getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 7));
            }
        };
        var read = new StringWriter();
        TextInput.reader(trickle).transferTo(read);
        assertThat(read).hasToString(text);
    }
}
