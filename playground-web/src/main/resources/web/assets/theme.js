// Runs before the first paint, which the compiled page cannot, so that a chosen theme does not flash.
try {
  document.documentElement.dataset.theme = localStorage.getItem("dotpanel.theme") || "";
} catch (storageIsBlocked) {}
