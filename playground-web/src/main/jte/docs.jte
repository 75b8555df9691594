@param boolean compiler
@param dev.dotpanel.docs.Manual manual
@param dev.dotpanel.docs.DocPage page
<!doctype html>
<html lang="en">
<head>
  @template.head(root = "../", title = page.title() + " · Dotpanel")
  <link rel="stylesheet" href="../assets/docs.css">
</head>
<body class="docs" data-root="../" data-static="${!compiler ? "true" : null}">
<a class="skip button" href="#content">Skip to the page</a>
@template.header(root = "../", page = "docs")
<div class="manual">
  <div class="contents">
    <div class="finder" role="search">
      <input id="search" type="search" placeholder="Search the docs" aria-label="Search the docs" autocomplete="off" spellcheck="false">
      <button popovertarget="pages">Pages</button>
      <div id="found" aria-live="polite"></div>
    </div>
    <nav id="pages" aria-label="Pages" popover>
      @for(var chapter : manual.chapters())
        <p class="label">${chapter.title()}</p>
        @for(var entry : chapter.entries())
          <a href="${entry.page().url()}" aria-current="${entry.page() == page ? "page" : null}">${entry.label()}</a>
        @endfor
      @endfor
    </nav>
  </div>
  <main id="content">
    <article class="prose">$unsafe{page.html()}</article>
    <nav class="turn" aria-label="Neighbouring pages">
      @for(var entry : manual.neighbour(page, -1).stream().toList())
        <a rel="prev" href="${entry.page().url()}"><span class="label">Previous</span>${entry.label()}</a>
      @endfor
      @for(var entry : manual.neighbour(page, 1).stream().toList())
        <a rel="next" href="${entry.page().url()}"><span class="label">Next</span>${entry.label()}</a>
      @endfor
    </nav>
  </main>
  @if(page.sections().size() > 2)
    <nav class="outline" aria-label="On this page">
      <p class="label">On this page</p>
      @for(var section : page.sections())
        @if(section.level() == 2)
          <a href="#${section.anchor()}">${section.title()}</a>
        @endif
      @endfor
    </nav>
  @endif
</div>
</body>
</html>
