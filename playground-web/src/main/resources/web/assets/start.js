// What cannot wait for the compiled page, which takes a while to load.
"use strict";
(() => {
  let stored = {};
  try {
    stored = localStorage;
  } catch (storageIsBlocked) {}

  // Before the first paint, so that a chosen theme does not flash.
  document.documentElement.dataset.theme = stored["dotpanel.theme"] || "";

  // The example that the playground is likely to open starts now, beside the page. Workers.java takes it over.
  const examples = document.currentScript.dataset.examples?.split(" ") ?? [];
  const hasDrafts = Object.keys(stored).some(key => key.startsWith("dotpanel.draft."));
  const name = location.hash || hasDrafts ? examples.find(each => location.hash === "#example=" + each) : examples[0];
  if (name) {
    const worker = new Worker("worker.js");
    const early = (window.headStart = { worker, running: "" });
    const url = `examples/${name}.js`;
    worker.backlog = [];
    worker.onmessage = event => worker.backlog.push(event.data);
    worker.onerror = () => (window.headStart = null);
    fetch(url).then(async answer => {
      const code = await answer.text();
      if (answer.ok && window.headStart) {
        worker.postMessage({ type: "run", code });
        early.running = url;
      }
    }).catch(pageWillAskAgain => {});
  }
})();
