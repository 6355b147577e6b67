import { atom } from './atom.js';
import type { Readable } from './graph.js';
import { selector } from './selector.js';

export interface AsyncState<T> {
  loading: boolean;
  /** The latest result. It stays while the next one loads, and when that one fails. */
  data: T | null;
  error: unknown;
}

export interface AsyncAtom<T> extends Readable<AsyncState<T>> {
  refetch(): void;
  /** Aborts the request under way and stops following the dependencies. */
  dispose(): void;
}

/** Fetches at once, and again when a dependency changes. A request that is overtaken is aborted and its result dropped. */
export function asyncAtom<T>(
  fetcher: (signal: AbortSignal) => Promise<T>,
  dependencies: readonly Readable<unknown>[] = [],
): AsyncAtom<T> {
  const refetches = atom(0);
  const disposed = atom(false);
  const wanted = selector(() => Symbol('request'), [refetches, ...dependencies]);
  const settled = atom<{ request?: symbol; data: T | null; error: unknown }>({ data: null, error: null });
  let controller: AbortController | undefined;

  // Derived, so that nobody sees a new dependency beside old data that claims to be loaded.
  const loading = selector(() => !disposed.get() && settled.get().request !== wanted.get());
  const { get, subscribe } = selector(() => {
    const { data, error } = settled.get();
    return { loading: loading.get(), data, error: loading.get() ? null : error };
  });

  function load(request: symbol): void {
    controller?.abort();
    const { signal } = (controller = new AbortController());
    const settle = (outcome: { data: T; error: null } | { error: unknown }): void => {
      if (!signal.aborted) settled.update(({ data }) => ({ request, data, ...outcome }));
    };
    new Promise<T>((resolve) => resolve(fetcher(signal))).then(
      (data) => settle({ data, error: null }),
      (error: unknown) => settle({ error }),
    );
  }

  const stopFollowing = wanted.subscribe(load);
  load(wanted.get());

  return {
    get,
    subscribe,
    refetch: () => refetches.update((count) => count + 1),
    dispose() {
      stopFollowing();
      controller?.abort();
      disposed.set(true);
    },
  };
}
