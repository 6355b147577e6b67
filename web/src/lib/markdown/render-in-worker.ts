import { plainChunks } from './plain-chunks';

const TIME_LIMIT_MS = 10_000;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Parses away from the page, so no input can freeze it. What takes too long, or crashes the parser,
 * comes back as plain text. Resolves to undefined if `signal` was aborted meanwhile.
 */
export function renderInWorker(source: string, signal: AbortSignal): Promise<string[] | undefined> {
  const turn = queue.then(() => (signal.aborted ? undefined : render(source)));
  queue = turn;
  return turn.then((chunks) => (signal.aborted ? undefined : chunks));
}

function render(source: string): Promise<string[]> {
  const current = (worker ??= new Worker(new URL('./render.worker.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve) => {
    const giveUp = (): void => {
      clearTimeout(timer);
      current.terminate();
      worker = undefined;
      resolve(plainChunks(source));
    };
    const timer = setTimeout(giveUp, TIME_LIMIT_MS);
    current.onerror = giveUp;
    current.onmessage = ({ data }: MessageEvent<string[]>) => {
      clearTimeout(timer);
      resolve(data);
    };
    current.postMessage(source);
  });
}
