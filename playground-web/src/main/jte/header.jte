@param String root
@param String page
<header class="masthead">
  <a class="wordmark" href="${root}index.html"><img src="${root}assets/wordmark.svg" alt="Dotpanel"></a>
  <nav aria-label="Site">
    <a href="${root}index.html" aria-current="${page.equals("playground") ? "page" : null}">Playground</a>
    <a href="${root}docs/index.html" aria-current="${page.equals("docs") ? "page" : null}">Docs</a>
    <a href="${root}javadoc/index.html">Javadoc</a>
  </nav>
  <p>Java for HD44780 and KS0108 panels</p>
  <button id="theme" class="quiet square" data-icon="theme" aria-label="Switch between light and dark" title="Switch between light and dark"></button>
</header>
