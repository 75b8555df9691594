<div id="bitmap" role="tabpanel" aria-label="Bitmap" hidden>
  <div class="bar">
    <button id="as-glyph">Glyph</button>
    <button id="as-icon">Icon</button>
    <span class="field grow">
      <input id="bitmap-width" type="number" min="1" max="192" aria-label="Width in dots"> ×
      <input id="bitmap-height" type="number" min="1" max="64" aria-label="Height in dots">
    </span>
    <button data-pick="image/*,.pbm,.pgm,.ppm,.xbm,.c,.h,.cpp,.ino,.bdf,.pcf,.psf,.psfu,.hex,.gz">Image or font…</button>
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
    <label class="field"><input id="image-light" type="checkbox" role="switch"> Light is on</label>
    <select id="image-layout" aria-label="Layout of the C array" hidden>
      <option value="">Layout: automatic</option>
      <option value="ROWS">Rows (Adafruit GFX)</option>
      <option value="PAGES">Pages (KS0108)</option>
      <option value="XBM">XBM (u8g2)</option>
    </select>
  </div>
  <div id="font-options" class="bar" hidden>
    <input id="font-text" type="text" maxlength="5000" aria-label="Characters to keep" placeholder="Type the characters that you need">
    <select id="font-range" aria-label="More characters to keep">
      <option value="0">Only these</option>
      <option value="126">These and ASCII</option>
      <option value="255">These and Latin-1</option>
      <option value="1114111">The whole font</option>
    </select>
    <select id="font-encoding" aria-label="Encoding">
      <option value="">Encoding: as in the file</option>
      <option value="unicode">Unicode</option>
      <option value="cp1250">Windows-1250</option>
      <option value="cp1251">Windows-1251</option>
      <option value="cp1252">Windows-1252</option>
      <option value="cp437">Code page 437</option>
      <option value="cp866">Code page 866</option>
      <option value="koi8-r">KOI8-R</option>
      <option value="iso8859-2">ISO 8859-2</option>
    </select>
  </div>
  <p id="bitmap-note" class="muted" role="status"></p>
  <div id="grid" class="bench" tabindex="0" role="application" aria-label="Dots. The arrow keys move, and Space switches a dot."></div>
  <div class="bar">
    <h2 class="label grow">Java to paste</h2>
    <button id="bitmap-copy" data-icon="copy">Copy</button>
    <button id="bitmap-sketch" data-icon="play">Open as a sketch</button>
  </div>
  <pre id="bitmap-java" tabindex="0"></pre>
</div>
