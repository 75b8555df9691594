// Lets PageBenchmark see when the panel is painted and how much the sketch sends.
window.probe = { startedAt: 0, pictureAt: 0, driven: false, paints: 0, frames: 0, edges: 0 };

addEventListener("keydown", event => event.key === "Enter" && (probe.startedAt = event.timeStamp), true);

window.Worker = class extends Worker {
  constructor(url) {
    super(url);
    probe.newest = this;
    let frames = 0;
    probe.driven = false;
    probe.pictureAt = 0;
    this.addEventListener("message", ({ data }) => {
      if (data.type === "pins" && probe.newest === this) {
        // The first frame only clears the module, and until the second the old picture may still be on the glass.
        probe.driven ||= data.frame && ++frames > 1;
        probe.frames += data.frame ? 1 : 0;
        probe.edges += data.times.length;
      }
    });
  }
};

const putImageData = CanvasRenderingContext2D.prototype.putImageData;
CanvasRenderingContext2D.prototype.putImageData = function (image, ...place) {
  putImageData.call(this, image, ...place);
  probe.paints++;
  if (probe.driven && !probe.pictureAt && hasDarkDot(image)) probe.pictureAt = performance.now();
};

function hasDarkDot({ data, width, height }) {
  for (let y = Math.round(height * 0.3); y < height * 0.7; y++) {
    for (let x = Math.round(width * 0.2); x < width * 0.8; x++) {
      if (data[4 * (y * width + x) + 1] < 110) return true;
    }
  }
  return false;
}
