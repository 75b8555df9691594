@import dev.dotpanel.site.Example
@import java.util.List
@param boolean compiler
@param List<Example> examples
<!DOCTYPE html>
<html lang="en">
<head>
  @template.head(root = "", title = "Dotpanel playground")
  <meta name="description" content="Write Java for HD44780 and KS0108 LCD modules, watch an emulated panel, and look inside its bus.">
  <link rel="stylesheet" href="assets/playground.css">
  <link rel="stylesheet" href="assets/inspector.css">
  <link rel="stylesheet" href="assets/capture.css">
  <link rel="stylesheet" href="assets/bitmap.css">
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
</body>
</html>
