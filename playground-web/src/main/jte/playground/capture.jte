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
