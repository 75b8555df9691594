@param boolean compiler
@param dev.dotpanel.site.Example example
<!doctype html>
<html lang="en">
<head>
  @template.head(root = "../", title = example.title())
  <link rel="stylesheet" href="../assets/docs.css">
</head>
<body class="embedded" data-root="../" data-static="${!compiler ? "true" : null}">
<main class="live" data-script="../examples/${example.name()}.js" data-bare></main>
</body>
</html>
