package dev.dotpanel.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.browser.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManyScriptsBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void theBrowserGivesTheSameDots() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/dotpanel/spelling/ManyScripts.java"))
                .replace("package dev.dotpanel.spelling;", "");

        Object printed = visitor.open("assets/ace/LICENSE.txt").evaluate("""
                async source => {
                  const answer = await fetch('/api/compile', {method: 'POST', body: source});
                  const code = await answer.text();
                  if (!answer.ok) return code;
                  const worker = new Worker('/worker.js');
                  let printed = '';
                  return new Promise(resolve => {
                    worker.onmessage = ({data}) => {
                      if (data.type === 'out') printed += data.text;
                      if (data.type === 'end') resolve(printed);
                      if (data.type === 'error') resolve(data.message);
                    };
                    worker.postMessage({type: 'run', code});
                    setTimeout(() => resolve('It did not end'), 60000);
                  });
                }""", source);

        assertThat(printed).isEqualTo(ManyScripts.dots());
    }
}
