// Runs one compiled sketch, keeps its clock, and posts what it does to the page.
//
// From the page: run {code}, key {key, down}, turn {steps}, ack.
// To the page:   open {display, module, look}, pins {display, times, levels, nanos, frame}, out {text, error},
//                warning {message, line}, error {message, line, lines}, end.
//
// A display is a small number: its place on the page. Opening one at a place that is taken replaces what was there.
//
// Time is virtual, in nanoseconds: only waits and sleeps move it, so every run puts the same edges at the same times.
// Each pins message needs an ack before the next is posted, and no thread of the sketch runs while one is held back.
"use strict";
(() => {
  const BATCH = 16384;
  const BEAT_NANOS = 100e6;
  const SLICE_MS = 8;
  const MOST_LAG_MS = 100;
  const LONGEST_TEXT = 4096;
  const TEXT_INTERVAL_MS = 10;
  const TEXT_BURST_MS = 2000;

  const realTimeout = setTimeout.bind(self), clearRealTimeout = clearTimeout.bind(self);
  const times = new Float64Array(BATCH);
  const levels = new Int32Array(BATCH);
  const timers = [];
  const outbox = [];
  const poweredOn = [];
  let count = 0, now = 0, display = 0, realStart = 0, sliceStart = 0, alarm = 0;
  let framesAwake = 0, looksAtClock = 0;
  let unanswered = false, ended = false, onKey = () => {}, onTurn = () => {};
  let text = "", textIsError = false, textAllowedAt = -Infinity, script = "";

  const realNanos = () => Math.round((performance.now() - realStart) * 1e6);

  function at(due, task) {
    let i = timers.length;
    while (i > 0 && timers[i - 1].due > due) i--;
    timers.splice(i, 0, { due, task });
    return timers[i];
  }

  function pump() {
    clearRealTimeout(alarm);
    sliceStart = performance.now();
    while (!ended) {
      postText();
      if (count > 0) queuePins(false);
      postQueued();
      if (outbox.length > 0 || timers.length === 0) break;
      // The cursor blinks through a long sleep only if the page hears that time is passing.
      if (poweredOn.length > 0 && timers[0].due > now + BEAT_NANOS) at(now + BEAT_NANOS, beat);
      const early = (timers[0].due - realNanos()) / 1e6;
      if (early >= 1 || dotpanel.busy()) {
        alarm = realTimeout(pump, Math.min(Math.max(early, 0), 1e9));
        break;
      }
      // After a pause or a slow frame the sketch goes on from here; it does not race to catch up.
      if (early < -MOST_LAG_MS) realStart -= early;
      const { due, task } = timers.shift();
      now = Math.max(now, due);
      task();
    }
    postQueued();
  }

  function queuePins(frame) {
    outbox.push({
      type: "pins", display, times: times.slice(0, count), levels: levels.slice(0, count), nanos: now - poweredOn[display], frame,
    });
    count = 0;
  }

  // A batch is for one display. Returns whether that ended the batch of another.
  function turnTo(next) {
    const ends = count > 0 && next !== display;
    if (ends) queuePins(false);
    display = next;
    return ends;
  }

  function beat() {
    poweredOn.forEach((time, each) => {
      turnTo(each);
      queuePins(false);
    });
  }

  // A key is timed by the sketch's clock, which during a sleep still stands where the sleep began.
  function catchUp() {
    if (outbox.length === 0 && timers.length > 0) now = Math.max(now, Math.min(realNanos(), timers[0].due));
  }

  function postQueued() {
    while (outbox.length > 0 && !(unanswered && outbox[0].type === "pins")) {
      const message = outbox.shift();
      unanswered ||= message.type === "pins";
      postMessage(message, message.times ? [message.times.buffer, message.levels.buffer] : []);
    }
  }

  function end() {
    postText();
    if (count > 0) queuePins(false);
    if (!ended) outbox.push({ type: "end" });
    ended = true;
  }

  // A flood of output is gathered into long messages, and slows the sketch as a slow terminal would.
  function print(piece, error) {
    if (error !== textIsError) postText();
    textIsError = error;
    text += piece;
    if (text.length >= LONGEST_TEXT || (piece.endsWith("\n") && performance.now() >= textAllowedAt)) postText();
  }

  function postText() {
    while (text) {
      while (performance.now() < textAllowedAt);
      textAllowedAt = Math.max(textAllowedAt, performance.now() - TEXT_BURST_MS) + TEXT_INTERVAL_MS;
      const length = LONGEST_TEXT - (text.codePointAt(LONGEST_TEXT - 1) > 0xffff ? 1 : 0);
      postMessage({ type: "out", text: text.slice(0, length), error: textIsError });
      text = text.slice(length);
    }
  }

  // The compiler lists in sketchPlaces where each of the sketch's lines begins and ends in the script.
  function decodeStack(stack) {
    const frames = [];
    for (const [, url, row, column] of stack.matchAll(/(blob:[^\s)]+):(\d+):(\d+)\)?$/gm)) {
      const place = url === script && sketchPlaces.findLast(p => p[0] < row - 1 || (p[0] === row - 1 && p[1] < column));
      if (place && place[2] > 0) {
        frames.push({ className: place[3], methodName: place[4], fileName: sketchFile, lineNumber: place[2] });
      }
    }
    return frames;
  }

  function run(code) {
    Error.stackTraceLimit = 100;
    script = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    realStart = performance.now();
    at(0, () => {
      importScripts(script);
      URL.revokeObjectURL(script);
      main([], thrown => {
        if (!(thrown instanceof Error)) return;
        dotpanel.fail(String(thrown), []);
        end();
      });
    });
  }

  Object.assign(self, {
    $rt_putStdoutCustom: piece => print(piece, false),
    $rt_putStderrCustom: piece => print(piece, true),
    setTimeout(task, millis) {
      if (millis > 0) framesAwake = 0;
      return at(now + Math.max(millis || 0, 0) * 1e6, task);
    },
    clearTimeout(timer) {
      if (timers.includes(timer)) timers.splice(timers.indexOf(timer), 1);
    },
    onmessage({ data }) {
      if (data.type === "run") run(data.code);
      else if (data.type === "ack") unanswered = false;
      else catchUp();
      if (data.type === "key") onKey(data.key, data.down);
      else if (data.type === "turn") onTurn(data.steps);
      pump();
    },
    dotpanel: {
      open(place, module, look) {
        if (count > 0) queuePins(false);
        outbox.push({ type: "open", display: place, module, look: Array.from(look) });
        poweredOn[place] = now;
      },
      listen(keyListener, turnListener) {
        onKey = keyListener;
        onTurn = turnListener;
      },
      write(place, value) {
        const queued = turnTo(place);
        times[count] = now - poweredOn[place];
        levels[count++] = value;
        if (count < BATCH) return queued;
        queuePins(false);
        return true;
      },
      // A sketch that never sleeps, or that spins on the clock, would otherwise see time stand still.
      flush(place) {
        turnTo(place);
        if (++framesAwake > 8) now = Math.max(now, realNanos());
        queuePins(true);
      },
      nanos() {
        if (++looksAtClock > 10000) now = Math.max(now, realNanos());
        return now;
      },
      waitUntil(nanos) {
        looksAtClock = 0;
        now = Math.max(now, nanos);
      },
      idleUntil(nanos, resume) {
        framesAwake = looksAtClock = 0;
        return at(Math.max(now, nanos), resume);
      },
      hold: resume => at(now, resume),
      awake: () => performance.now() - sliceStart,
      busy: () => dotpanel.awake() > SLICE_MS,
      // Not through the outbox, since a sketch that spins never comes back to send it.
      warn(message, line) {
        postText();
        postMessage({ type: "warning", message, line });
      },
      fail(message, lines) {
        postText();
        if (count > 0) queuePins(false);
        if (/^java.lang.RuntimeException: \(JavaScript\) (RangeError: Maximum call|InternalError: too much)/.test(message)) {
          message = "java.lang.StackOverflowError";
        }
        outbox.push({ type: "error", message: message.slice(0, LONGEST_TEXT), line: lines[0] ?? 0, lines: Array.from(lines) });
      },
      end,
      decodeStack,
    },
  });
})();
