@param String root
@param String page
<header class="masthead">
  <a class="wordmark" href="${root}index.html">
    <svg role="img" aria-label="Dotpanel" viewBox="0 -.5 45 9"><path stroke="#000" stroke-width=".88" stroke-dasharray=".88 .12" d="M4 0h1M4 1h1M1 2h2M4 2h1M0 3h1M3 3h2M0 4h1M4 4h1M0 5h1M4 5h1M1 6h4M7 2h3M6 3h1M10 3h1M6 4h1M10 4h1M6 5h1M10 5h1M7 6h3M13 0h1M13 1h1M12 2h3M13 3h1M13 4h1M13 5h1M16 5h1M14 6h2M18 2h4M18 3h1M22 3h1M18 4h1M22 4h1M18 5h1M22 5h1M18 6h4M18 7h1M18 8h1M25 2h3M28 3h1M25 4h4M24 5h1M28 5h1M25 6h4M30 2h1M32 2h2M30 3h2M34 3h1M30 4h1M34 4h1M30 5h1M34 5h1M30 6h1M34 6h1M37 2h3M36 3h1M40 3h1M36 4h5M36 5h1M37 6h3M42 0h2M43 1h1M43 2h1M43 3h1M43 4h1M43 5h1M42 6h3"/></svg>
  </a>
  <nav aria-label="Site">
    <a href="${root}index.html" aria-current="${page.equals("playground") ? "page" : null}">Playground</a>
    <a href="${root}docs/index.html" aria-current="${page.equals("docs") ? "page" : null}">Docs</a>
    <a href="${root}javadoc/index.html">Javadoc</a>
  </nav>
  <p>Java for HD44780 and KS0108 panels</p>
  <button id="theme" class="quiet square" data-icon="theme" aria-label="Switch between light and dark" title="Switch between light and dark"></button>
</header>
