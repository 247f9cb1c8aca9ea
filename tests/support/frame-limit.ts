/**
 * Runs in the page. Tests draw in software, where a running machine takes a whole core at 60 frames
 * a second. After a burst at the full rate, the page gets ten frames a second, as on a slow computer.
 */
export function limitFrames(): void {
  const [BURST_FRAMES, FRAME_MILLISECONDS] = [30, 100];
  const request = requestAnimationFrame;
  const callbacks = new Map<number, FrameRequestCallback>();
  let lastId = 0;
  let isScheduled = false;
  /** When the frames so far would have ended at the slow rate. */
  let paidUntil = 0;

  function drawFrame(now: number): void {
    isScheduled = false;
    paidUntil = Math.max(paidUntil, now) + FRAME_MILLISECONDS;
    for (const id of [...callbacks.keys()]) {
      const callback = callbacks.get(id);
      callbacks.delete(id);
      try {
        callback?.(now);
      } catch (error) {
        reportError(error);
      }
    }
  }

  globalThis.requestAnimationFrame = (callback) => {
    callbacks.set(++lastId, callback);
    if (isScheduled) return lastId;
    isScheduled = true;
    const wait = paidUntil - BURST_FRAMES * FRAME_MILLISECONDS - performance.now();
    if (wait > 0) setTimeout(() => request(drawFrame), wait);
    else request(drawFrame);
    return lastId;
  };
  globalThis.cancelAnimationFrame = (id) => void callbacks.delete(id);
}
