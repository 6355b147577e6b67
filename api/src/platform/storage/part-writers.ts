import { storageProblem } from './storage.messages.js';

interface Writer {
  key: string;
  cut(): void;
  done: Promise<unknown>;
}

/** Lets each part have one writer, and an object none while it is being joined or dropped. */
export class PartWriters {
  private readonly writers = new Map<string, Writer>();
  private readonly closed = new Set<string>();

  /** A retry often comes while the lost connection still looks alive, so the newer attempt cuts the older one off. */
  async write<T>(key: string, partNumber: number, cut: () => void, work: () => Promise<T>): Promise<T> {
    if (this.closed.has(key)) throw storageProblem('UPLOAD_CLOSED');
    const slot = `${key} ${partNumber}`;
    const done = stop([this.writers.get(slot)]).then(work);
    const writer = { key, cut, done };
    this.writers.set(slot, writer);
    try {
      return await done;
    } finally {
      if (this.writers.get(slot) === writer) this.writers.delete(slot);
    }
  }

  async alone<T>(key: string, work: () => Promise<T>): Promise<T> {
    this.closed.add(key);
    try {
      await stop([...this.writers.values()].filter((writer) => writer.key === key));
      return await work();
    } finally {
      this.closed.delete(key);
    }
  }
}

function stop(writers: (Writer | undefined)[]): Promise<unknown> {
  for (const writer of writers) writer?.cut();
  return Promise.allSettled(writers.map((writer) => writer?.done));
}
