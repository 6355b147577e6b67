import type { Item, Phase } from './item.js';
import type { Machine } from './machine.js';

/** Each phase is an event, on entering it. */
export type UploadEvents<I> = Record<Phase | 'progress' | 'retrying' | 'removed', I> & {
  persistenceError: unknown;
};

type Events = UploadEvents<Item>;

/** A fault in the page's own code must not fail an upload. */
export function callSafely<T>(listener: (value: T) => void, value: T): void {
  try {
    listener(value);
  } catch (error) {
    console.error('An upload listener failed.', error);
  }
}

export class Emitter {
  private readonly listeners = new Map<keyof Events, Set<(payload: never) => void>>();

  constructor(machine: Machine) {
    machine.observe((before, after) => {
      if (!after) return before && this.emit('removed', before);
      if (after.phase !== before?.phase) this.emit(after.phase, after);
      if (before && after.uploadedBytes !== before.uploadedBytes) this.emit('progress', after);
      if (after.retryAt !== undefined && after.retryAt !== before?.retryAt) this.emit('retrying', after);
    });
  }

  readonly on = (event: keyof Events, listener: (payload: never) => void): (() => void) => {
    this.listeners.set(event, (this.listeners.get(event) ?? new Set()).add(listener));
    return () => this.off(event, listener);
  };

  readonly off = (event: keyof Events, listener: (payload: never) => void): void => {
    this.listeners.get(event)?.delete(listener);
  };

  /** In a microtask, so that a listener can dispatch without landing in the middle of a transition. */
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): void {
    queueMicrotask(() => {
      for (const listener of [...(this.listeners.get(event) ?? [])]) callSafely(listener, payload as never);
    });
  }
}
