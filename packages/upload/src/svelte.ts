import { reactive } from '@duckboard/state/svelte';
import type { Phase, UploadItem, UploadMeta, UploadResult, UploadStore } from './core/index.js';

/** Of the uploads that are under way or about to be. */
export interface UploadTotals {
  count: number;
  size: number;
  uploadedBytes: number;
  bytesPerSecond: number;
  /** Null until there is a speed to go by. */
  secondsLeft: number | null;
}

export interface Uploads<Meta = UploadMeta, Result = UploadResult> {
  readonly items: readonly Readonly<UploadItem<Meta, Result>>[];
  readonly active: UploadTotals;
  dispatch: UploadStore<Meta, Result>['dispatch'];
}

const ACTIVE: readonly Phase[] = ['creating_intent', 'queued', 'uploading', 'completing'];

function total(items: UploadItem<unknown, unknown>[]): UploadTotals {
  const sum = (key: 'size' | 'uploadedBytes' | 'bytesPerSecond'): number =>
    items.reduce((all, item) => all + item[key], 0);
  const [size, uploadedBytes, bytesPerSecond] = [sum('size'), sum('uploadedBytes'), sum('bytesPerSecond')];
  const secondsLeft = bytesPerSecond > 0 ? (size - uploadedBytes) / bytesPerSecond : null;
  return { count: items.length, size, uploadedBytes, bytesPerSecond, secondsLeft };
}

/** A view of the store that Svelte's markup, `$derived` and `$effect` follow. It may be created outside a component. */
export function useUploads<Meta, Result>(store: UploadStore<Meta, Result>): Uploads<Meta, Result> {
  const snapshot = reactive({ get: store.getSnapshot, subscribe: store.subscribe });
  return {
    get items() {
      return [...snapshot.current.items.values()];
    },
    get active() {
      return total([...snapshot.current.items.values()].filter(({ phase }) => ACTIVE.includes(phase)));
    },
    dispatch: store.dispatch,
  };
}
