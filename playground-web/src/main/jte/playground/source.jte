@param boolean compiler
<section class="card source" aria-label="Source">
  <div class="tab-bar">
    <div id="source-tabs" role="tablist" aria-label="What drives the panel">
      <button role="tab" aria-controls="java">Java</button>
      <button role="tab" aria-controls="hex">Hex</button>
      <button role="tab" aria-controls="capture">Capture</button>
      <button role="tab" aria-controls="bitmap">Bitmap</button>
    </div>
    <div class="actions">
      <button id="open-gallery" data-icon="grid" aria-haspopup="dialog">Examples</button>
      <button id="share" data-icon="link">Share</button>
    </div>
  </div>

  <div id="java" role="tabpanel" aria-label="Java">
    <div class="bar">
      <button id="run" class="primary" data-icon="play" aria-keyshortcuts="Control+Enter">Run <kbd aria-hidden="true">Ctrl+Enter</kbd></button>
      <button id="stop" data-icon="stop" disabled>Stop</button>
      <span id="run-state" class="grow" role="status"></span>
      <label class="field" hidden="${!compiler}"><input id="auto-run" type="checkbox" role="switch"> Run as I type</label>
    </div>
    @if(!compiler)
      <p class="notice">This is a static copy. The examples and the other tabs work here, but running edited Java needs the server: <code>./dotpanel serve</code>.</p>
    @endif
    <div class="file">
      <span id="file-name"></span><span id="saved" class="grow"></span>
      <button id="save-project" class="quiet" data-icon="save" data-version="${dev.dotpanel.release.Release.version()}" title="Download the sketch as a Maven project">Project</button>
      <button id="open-embed" class="quiet" data-icon="copy" aria-haspopup="dialog" title="Copy an iframe that runs the sketch">Embed</button>
    </div>
    <div id="java-editor" class="editor"></div>
  </div>

  <div id="hex" role="tabpanel" aria-label="Hex" hidden>
    <div class="bar">
      <select id="hex-examples" class="grow" aria-label="Worked examples"><option>Worked examples…</option></select>
      <a class="button quiet" data-icon="open" href="docs/replay.html#hex-scripts">Syntax</a>
    </div>
    <div class="file"><span>Runs from power-on as you type. Step through its lines in the inspector.</span></div>
    <div id="hex-editor" class="editor"></div>
    <dl class="legend">
      <div><dt>cmd 38 0C</dt><dd>instructions</dd></div>
      <div><dt>data 48 00*8</dt><dd>data, with a repeat</dd></div>
      <div><dt>"Hello"</dt><dd>text, through the ROM</dd></div>
      <div><dt>select left</dt><dd>or right, all, E1, E2</dd></div>
      <div><dt>wait 2 ms</dt><dd>or µs, ns, s</dd></div>
      <div><dt>autowait off</dt><dd>only your own waits</dd></div>
    </dl>
  </div>

  @template.playground.capture()
  @template.playground.bitmap()
</section>
