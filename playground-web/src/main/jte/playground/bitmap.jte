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
