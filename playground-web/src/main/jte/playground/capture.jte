<div id="capture" role="tabpanel" aria-label="Capture" hidden>
  <div class="drop-zone">
    <h2>What did your driver really send?</h2>
    <p>Drop a logic analyzer's <b>VCD</b>, <b>CSV</b> or <b>sigrok .sr</b> file anywhere on this page, to see the screen that it draws and the rules that it breaks. The module and the wires are worked out for you. The file stays in your browser.</p>
    <button class="primary" data-pick="">Choose a file</button>
  </div>
  <div id="capture-details" hidden>
    <h3 id="capture-name"></h3>
    <p id="capture-result" role="status"></p>
    <div id="capture-working" class="capture-row" hidden>
      <progress id="capture-progress" max="100" aria-label="How much of the file is replayed"></progress>
      <button id="capture-cancel">Cancel</button>
    </div>
    <ul id="capture-notes" aria-label="What was assumed"></ul>
    <div class="capture-row">
      <label>The capture starts
        <select id="capture-start">
          <option value="">as the traffic suggests</option>
          <option value="power-on">at power-on</option>
          <option value="late">late, with the module running</option>
          <option value="whole-byte">late, on 4 bits, with a whole byte</option>
          <option value="mid-byte">late, on 4 bits, in the middle of a byte</option>
        </select>
      </label>
      <span id="capture-save" hidden>
        <button id="capture-gif">Save as GIF</button>
        <button id="capture-text">Save the instructions</button>
      </span>
    </div>
    <div id="wires" role="group" aria-label="The wire of each pin"></div>
    <button id="capture-confirm" class="primary" hidden>Use these wires</button>
  </div>
</div>
