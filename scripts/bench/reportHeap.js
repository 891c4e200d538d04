// Loaded into a server, which then answers any message with the size of its live heap.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
