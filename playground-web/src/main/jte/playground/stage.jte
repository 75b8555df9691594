<section id="stage" class="card bench" aria-label="Module">
  <div class="bar">
    <select id="module" aria-label="Module"></select>
    <div id="appearance">
      <div class="swatches" role="radiogroup" aria-label="Colour">
        <input type="radio" name="colors" value="" aria-label="The module's own" title="The module's own" checked>
        <input type="radio" name="colors" value="GREEN" aria-label="Green" title="Green">
        <input type="radio" name="colors" value="BLUE" aria-label="Blue" title="Blue">
        <input type="radio" name="colors" value="WHITE" aria-label="White" title="White">
        <input type="radio" name="colors" value="AMBER" aria-label="Amber" title="Amber">
        <input type="radio" name="colors" value="RED" aria-label="Red" title="Red">
      </div>
      <details id="glass-settings">
        <summary class="button" data-icon="theme">Glass</summary>
        <div class="settings">
          <label class="field">Backlight <input id="backlight" type="checkbox" role="switch" checked></label>
          <label class="field">Contrast <input id="contrast" type="range" min="0" max="100" value="50"></label>
          <label class="field">Liquid crystal lag <input id="lag" type="checkbox" role="switch" checked></label>
          <label class="field">Temperature <input id="temperature" type="range" min="-20" max="70" step="5" value="25"></label>
          <output id="response" for="lag temperature"></output>
        </div>
      </details>
    </div>
    <button id="save-png" data-icon="save" aria-label="Save PNG">PNG</button>
    <button id="save-gif" data-icon="record" aria-label="Record a GIF" aria-pressed="false" title="Record a GIF. Click again to stop and save it.">GIF</button>
  </div>
</section>
