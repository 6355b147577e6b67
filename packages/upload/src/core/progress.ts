const SPEED_WINDOW_MS = 5000;

/** Throttles progress, and measures speed over the last few seconds. It falls silent once `signal` aborts. */
export function createProgressMeter(
  throttleMs: number,
  signal: AbortSignal,
  publish: (progress: { uploadedBytes: number; bytesPerSecond: number }) => void,
): (uploadedBytes: number) => void {
  let samples: { at: number; bytes: number }[] = [];
  let trailing: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => clearTimeout(trailing));

  return function report(uploadedBytes) {
    clearTimeout(trailing);
    if (signal.aborted) return;
    const at = performance.now();
    const latest = samples.at(-1);
    if (latest && at - latest.at < throttleMs) {
      // Held back, not dropped: it may be the last report before a stall.
      trailing = setTimeout(report, throttleMs, uploadedBytes);
      return;
    }
    // The latest sample always stays, so that a slow link still has two to compare.
    samples = samples.filter((sample) => sample === latest || at - sample.at <= SPEED_WINDOW_MS);
    const [oldest] = samples;
    samples.push({ at, bytes: uploadedBytes });
    const rate = oldest && at > oldest.at ? ((uploadedBytes - oldest.bytes) * 1000) / (at - oldest.at) : 0;
    publish({ uploadedBytes, bytesPerSecond: Math.max(0, rate) });
  };
}
