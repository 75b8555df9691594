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
    <div class="file"><span id="file-name"></span><span id="saved"></span></div>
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

  <div id="capture" role="tabpanel" aria-label="Capture" hidden>
    <div class="drop-zone">
      <h2>What did your driver really send?</h2>
      <p>Drop a logic analyser's <b>VCD</b> or <b>sigrok .sr</b> file anywhere on this page, to see the screen that it draws and the rules that it breaks. Choose its module above the panel. The file stays in your browser.</p>
      <button class="primary" data-pick="">Choose a file</button>
    </div>
    <div id="capture-details" hidden>
      <h3 id="capture-name"></h3>
      <p id="capture-result" role="status"></p>
      <div id="wires" role="group" aria-label="The wire of each pin"></div>
    </div>
  </div>

  <div id="bitmap" role="tabpanel" aria-label="Bitmap" hidden>
    <div class="bar">
      <button id="as-glyph">Glyph</button>
      <button id="as-icon">Icon</button>
      <span class="field grow">
        <input id="bitmap-width" type="number" min="1" max="192" aria-label="Width in dots"> ×
        <input id="bitmap-height" type="number" min="1" max="64" aria-label="Height in dots">
      </span>
      <button data-pick="image/*">Image…</button>
      <button id="bitmap-invert">Invert</button>
      <button id="bitmap-clear">Clear</button>
      <button id="bitmap-undo" class="square" data-icon="undo" aria-label="Undo" title="Undo"></button>
    </div>
    <div id="image-options" class="bar" hidden>
      <select id="image-scaling" aria-label="Scaling"><option>Fit</option><option>Crop</option></select>
      <select id="image-dither" aria-label="Dithering">
        <option value="FLOYD_STEINBERG">Floyd-Steinberg</option>
        <option value="ORDERED">Ordered</option>
        <option value="THRESHOLD">Threshold</option>
      </select>
      <label class="field">Darkness <input id="image-threshold" type="range" min="1" max="255" value="128"></label>
    </div>
    <div id="grid" class="bench" tabindex="0" role="application" aria-label="Dots. The arrow keys move, and Space switches a dot."></div>
    <div class="bar">
      <h2 class="label grow">Java to paste</h2>
      <button id="bitmap-copy" data-icon="copy">Copy</button>
      <button id="bitmap-sketch" data-icon="play">Open as a sketch</button>
    </div>
    <pre id="bitmap-java" tabindex="0"></pre>
  </div>
</section>
