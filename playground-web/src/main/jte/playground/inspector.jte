<section class="card inspector" aria-label="Inspector">
  <div class="bar transport">
    <button id="step-back" class="square" data-icon="back" aria-label="Previous frame" title="Previous frame"></button>
    <button id="pause" class="square" data-icon="pause" aria-label="Pause"></button>
    <button id="step-forward" class="square" data-icon="step" aria-label="Next frame" title="Next frame"></button>
    <div class="history">
      <svg id="chart" preserveAspectRatio="none" aria-hidden="true"><path id="chart-bars"/><path id="chart-chosen"/></svg>
      <input id="scrub" type="range" min="0" max="0" aria-label="History">
    </div>
    <span id="position"></span>
    <label class="field"><input id="highlight" type="checkbox" role="switch"> Sent bytes</label>
    <button id="save-vcd" data-icon="save" aria-label="Download VCD">VCD</button>
  </div>
  <div class="tab-bar">
    <div id="inspector-tabs" role="tablist" aria-label="Inspector">
      <button role="tab" aria-controls="instructions">Instructions</button>
      <button role="tab" aria-controls="memory">Memory</button>
      <button role="tab" aria-controls="findings">Findings <span id="finding-count"></span></button>
      <button role="tab" aria-controls="text">Text</button>
    </div>
    <dl id="cost" data-empty>
      <div id="cost-frame"><dt>This frame</dt><dd class="meter"><i></i></dd><dd class="writes"></dd><dd class="time"></dd></div>
      <div id="cost-full"><dt>Full redraw</dt><dd class="meter"><i></i></dd><dd class="writes"></dd><dd class="time"></dd></div>
    </dl>
  </div>
  <div id="instructions" role="tabpanel" aria-label="Instructions">
    <div id="instruction-list" role="listbox" tabindex="0" aria-label="The frame's instructions"></div>
    <div id="waveform"></div>
  </div>
  <div id="memory" role="tabpanel" tabindex="0" aria-label="Registers and RAM" hidden></div>
  <div id="findings" role="tabpanel" aria-label="Findings" hidden>
    <p id="no-findings">No rule of the datasheet has been broken.</p>
    <ul id="finding-list"></ul>
  </div>
  <div id="text" role="tabpanel" tabindex="0" aria-label="The screen as text" hidden>
    <pre id="text-rows"></pre>
    <pre id="text-dots"></pre>
  </div>
</section>
