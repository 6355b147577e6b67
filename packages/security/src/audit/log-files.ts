import { createReadStream, existsSync } from 'node:fs';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { readEntries } from './json-lines.js';
import { GENESIS, type ChainHead, type ChainLink } from './seal.js';

/** A log on disk: `audit.log`, its older parts `audit.log.1`, `audit.log.2` and so on, and `audit.log.anchor`. */
export class LogFiles {
  constructor(readonly path: string) {}

  /** Oldest first. */
  async list(): Promise<string[]> {
    const older = (await this.numbers()).map((number) => `${this.path}.${number}`);
    return existsSync(this.path) ? [...older, this.path] : older;
  }

  async *read(files: string[]): AsyncGenerator<ChainLink[]> {
    for (const file of files) {
      const input = createReadStream(file);
      try {
        yield* readEntries(createInterface({ input, crlfDelay: Infinity }));
      } finally {
        input.destroy();
      }
    }
  }

  async lastEntry(files: string[]): Promise<ChainLink | null> {
    for (const file of files.toReversed()) {
      let last: ChainLink | undefined;
      for await (const batch of this.read([file])) last = batch.at(-1) ?? last;
      if (last) return last;
    }
    return null;
  }

  /** The last entry that rotation dropped, from which the kept chain goes on. */
  async anchor(): Promise<ChainHead> {
    const file = `${this.path}.anchor`;
    return existsSync(file) ? (JSON.parse(await readFile(file, 'utf8')) as ChainHead) : GENESIS;
  }

  /** Makes room for a new current file, so that at most `maxFiles` remain with it. */
  async rotate(maxFiles: number): Promise<void> {
    for (const number of await this.numbers())
      await rename(`${this.path}.${number}`, `${this.path}.${number + 1}`);
    await rename(this.path, `${this.path}.1`);

    const dropped = (await this.list()).slice(0, -(maxFiles - 1));
    const last = await this.lastEntry(dropped);
    if (last) {
      const anchor = JSON.stringify({ sequence: last.sequence, hash: last.hash });
      await writeFile(`${this.path}.anchor.new`, anchor, { mode: 0o600, flush: true });
      await rename(`${this.path}.anchor.new`, `${this.path}.anchor`);
    }
    for (const file of dropped) await rm(file);
  }

  private async numbers(): Promise<number[]> {
    const prefix = `${basename(this.path)}.`;
    const names = existsSync(dirname(this.path)) ? await readdir(dirname(this.path)) : [];
    return names
      .filter((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)))
      .map((name) => Number(name.slice(prefix.length)))
      .sort((a, b) => b - a);
  }
}
