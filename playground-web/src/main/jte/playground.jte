@import dev.dotpanel.site.Example
@import java.util.List
@param boolean compiler
@param List<Example> examples
@param String styles
<!DOCTYPE html>
<html lang="en">
<head>
  @template.head(root = "", title = "Dotpanel playground", styles = styles,
      examples = String.join(" ", examples.stream().map(Example::name).toList()))
  <meta name="description" content="Write Java for HD44780 and KS0108 LCD modules, watch an emulated panel, and look inside its bus.">
</head>
<body data-root="" data-static="${!compiler}">
@template.header(root = "", page = "playground")
<noscript><p class="notice">The playground runs in your browser, so it needs JavaScript.</p></noscript>
<main id="playground">
  <h1 class="unseen">Dotpanel playground</h1>
  @template.playground.source(compiler = compiler)
  @template.playground.stage()
  @template.playground.inspector()
</main>
@template.playground.gallery(examples = examples)
<dialog id="embed" aria-labelledby="embed-title">
  <form class="bar" method="dialog">
    <h2 id="embed-title" class="grow">Embed this sketch</h2>
    <button class="quiet square" data-icon="close" aria-label="Close"></button>
  </form>
  <p id="embed-copied" role="status"></p>
  <pre id="embed-tag" tabindex="0"></pre>
  <p class="muted">The panel loads from this site, so your readers must be able to reach it. <a href="docs/hosting.html#embed-a-panel">More about embedding</a></p>
</dialog>
</body>
</html>
