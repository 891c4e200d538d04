/** Runs in the page before its own scripts. It must not refer to anything outside itself. */
export function probe({ items, ready, last, file }) {
  const changes = { subtree: true, childList: true, characterData: true };
  const when = (isDone) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isDone()) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document, changes);
    });
  // A message posted from an animation frame arrives once that frame is painted.
  const painted = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(0);
      });
    });
  const shows = (index, text) =>
    document.querySelectorAll(items)[index]?.textContent.includes(text);

  let busyUntil = 0;
  let chosenAt = Infinity;
  new PerformanceObserver((tasks) => {
    window.bench.longTasks += tasks.getEntries().length;
    for (const { startTime, duration } of tasks.getEntries()) {
      busyUntil = startTime + duration;
      if (startTime > chosenAt)
        window.bench.longestTask = Math.max(window.bench.longestTask, duration);
    }
  }).observe({ type: 'longtask' });
  let keyDownAt = 0;
  addEventListener('keydown', (event) => (keyDownAt = event.timeStamp), true);

  if (file) {
    // Made beforehand, as a file on disk is.
    const chosen = new File([file], 'bench.json');
    when(() => document.querySelector('input[type=file]')).then(() => {
      const input = document.querySelector('input[type=file]');
      const transfer = new DataTransfer();
      transfer.items.add(chosen);
      input.files = transfer.files;
      chosenAt = performance.now();
      input.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }

  window.bench = {
    longTasks: 0,
    longestTask: 0,
    loaded: when(() => document.querySelector(ready) && shows(...last)).then(painted),
    expect(index, text) {
      // Looked up beforehand, or the search of a large page would count as the keystroke's.
      const item = document.querySelectorAll(items)[index];
      const isShown = () =>
        item?.isConnected ? item.textContent.includes(text) : shows(index, text);
      this.keyToPaint = when(isShown)
        .then(painted)
        .then((at) => at - keyDownAt);
    },
    async quiet(milliseconds) {
      const from = performance.now();
      while (performance.now() - Math.max(from, busyUntil) < milliseconds) {
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
    },
  };
}
