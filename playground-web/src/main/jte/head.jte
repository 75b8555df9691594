@param String root
@param String title
@param String examples = null
@param String styles = null
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${root}assets/icon.svg">
<script src="${root}assets/start.js" data-examples="${examples}"></script>
<script src="${root}assets/page.js" defer></script>
@if(styles != null)
  <style>$unsafe{styles}</style>
@else
  <link rel="stylesheet" href="${root}assets/site.css">
  <link rel="stylesheet" href="${root}assets/icons.css">
  <link rel="stylesheet" href="${root}assets/live.css">
@endif
