const SPEED_WINDOW_MS = 5000;

/** Throttles progress, and measures speed over the last few seconds. */
export function createProgressMeter(
  throttleMs: number,
  publish: (progress: { uploadedBytes: number; bytesPerSecond: number }) => void,
): (uploadedBytes: number) => void {
  let samples: { at: number; bytes: number }[] = [];
  return (uploadedBytes) => {
    const at = performance.now();
    const latest = samples.at(-1);
    if (latest && at - latest.at < throttleMs) return;
    // The latest sample always stays, so that a slow link still has two to compare.
    samples = samples.filter((sample) => sample === latest || at - sample.at <= SPEED_WINDOW_MS);
    const [oldest] = samples;
    samples.push({ at, bytes: uploadedBytes });
    const rate = oldest && at > oldest.at ? ((uploadedBytes - oldest.bytes) * 1000) / (at - oldest.at) : 0;
    publish({ uploadedBytes, bytesPerSecond: Math.max(0, rate) });
  };
}
