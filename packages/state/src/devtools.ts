import type { Atom } from './atom.js';
import type { Readable } from './graph.js';

export interface DevToolsOptions<T> {
  name?: string;
  /** Hears of every change. Without it, changes go to the Redux DevTools extension, or else to the console. */
  log?(state: T, previous: T): void;
}

interface Connection {
  init(state: unknown): void;
  send(action: { type: string }, state: unknown): void;
  subscribe(listener: (message: { payload?: { type?: string }; state?: string }) => void): () => void;
}

const browser = globalThis as {
  __REDUX_DEVTOOLS_EXTENSION__?: { connect(options: { name: string }): Connection };
};

/** Shows each change, and lets the extension travel back in time where `source` can be set. Returns the function that detaches. */
export function attachDevTools<T>(
  source: Readable<T> | Atom<T>,
  { name = 'State', log }: DevToolsOptions<T> = {},
): () => void {
  const connection = browser.__REDUX_DEVTOOLS_EXTENSION__?.connect({ name });
  let previous = source.get();
  let travelling = false;
  connection?.init(previous);

  const stopWatching = source.subscribe((state) => {
    if (!travelling) connection?.send({ type: 'update' }, state);
    if (log) log(state, previous);
    else if (!connection) console.log('%s updated:', name, state);
    previous = state;
  });
  const stopListening = connection?.subscribe(({ payload, state }) => {
    if (!payload?.type?.startsWith('JUMP_TO_') || state === undefined || !('set' in source)) return;
    travelling = true;
    try {
      source.set(JSON.parse(state) as T);
    } finally {
      travelling = false;
    }
  });

  return () => {
    stopWatching();
    stopListening?.();
  };
}
