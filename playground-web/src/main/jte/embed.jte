@param boolean compiler
@param String root
@param String title
@param String script
<%-- With no script, the sketch is the one in the address. --%>
<!doctype html>
<html lang="en">
<head>
  @template.head(root = root, title = title)
</head>
<body class="embedded" data-root="${root}" data-static="${!compiler ? "true" : null}">
<main class="live" data-script="${script.isEmpty() ? null : script}" data-bare></main>
</body>
</html>
