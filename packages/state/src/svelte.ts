import { createSubscriber } from 'svelte/reactivity';
import type { Atom } from './atom.js';
import type { Readable } from './graph.js';

/** Reading `current` in markup, `$derived` or `$effect` follows the source. An atom's can be assigned and bound. */
export function reactive<T>(source: Atom<T>): { current: T };
export function reactive<T>(source: Readable<T>): { readonly current: T };
export function reactive<T>(source: Readable<T> | Atom<T>): { current: T } {
  const follow = createSubscriber((update) => source.subscribe(update));
  return {
    get current() {
      follow();
      return source.get();
    },
    set current(value) {
      if (!('set' in source)) throw new TypeError('A derived value cannot be assigned.');
      source.set(value);
    },
  };
}
