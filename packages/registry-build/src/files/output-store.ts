import { readdirSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { ResolvedConfig } from '../config/resolve.js';
import type { Derived } from '../extension.js';
import { type Cache, type OutputRecord, printCache, readCache } from './cache.js';
import { hashOf, isInside, relativePath, stampOf, writeAtomically } from './disk.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

export interface StoreOptions {
  /** Whether to trust what the last build recorded. */
  reuse: boolean;
  /** Files and folders whose records are not trusted. */
  changed: string[];
}

/** Writes a build's files, and remembers them so that the next build can skip or remove them. */
export class OutputStore {
  readonly #cacheFile: string;
  readonly #before: ReturnType<typeof readCache>;
  readonly #now: Cache = { sources: new Map(), outputs: new Map() };
  readonly #folderKeys = new Map<string, string>();
  readonly #written: string[] = [];

  constructor(
    private readonly paths: ResolvedConfig['paths'],
    private readonly options: StoreOptions,
  ) {
    this.#cacheFile = join(paths.cacheDir, 'cache.json');
    this.#before = readCache(this.#cacheFile);
  }

  async write(path: string, content: string | Uint8Array | Derived): Promise<void> {
    const key = this.#keyOf(path);
    const isDerived = typeof content !== 'string' && 'render' in content;
    const inputs = isDerived ? this.#fingerprint(content) : '';
    const known = this.options.reuse ? this.#before.outputs.get(key) : undefined;
    const found = this.#inspect(path, known);

    const isCurrent = isDerived && known?.[2] === inputs && found?.hash === known[1];
    if (isCurrent) return this.#claim(path, key, [found.stamp, found.hash, inputs]);

    const bytes = isDerived ? await content.render() : content;
    const record: OutputRecord = [found?.stamp ?? '', hashOf(bytes), inputs];
    this.#claim(path, key, record);
    if (found?.hash === record[1]) return;
    writeAtomically(path, bytes);
    record[0] = stampOf(statSync(path));
    this.#written.push(path);
  }

  /** Removes what an earlier build wrote and this one did not, unless someone has edited it since. */
  removeStale(): string[] {
    const roots = Object.values(this.paths);
    const claimed = new Set([...this.#now.outputs.values()].map(([stamp]) => stamp));
    const removed: string[] = [];
    for (const [key, [, hash]] of this.#before.outputs) {
      if (this.#now.outputs.has(key)) continue;
      const path = resolve(this.paths.outputDir, key);
      const found = roots.some((root) => isInside(root, path)) ? this.#inspect(path) : undefined;
      // Where case is ignored, the old name of a renamed output leads to the new file.
      if (found?.hash !== hash || claimed.has(found.stamp)) continue;
      rmSync(path);
      this.#removeEmptyFolders(dirname(path));
      removed.push(path);
    }
    this.#before.outputs.clear();
    return removed;
  }

  summary(): { written: string[]; unchanged: number } {
    const written = [...new Set(this.#written)].sort();
    return { written, unchanged: this.#now.outputs.size - written.length };
  }

  save(): void {
    const outputs = new Map([...this.#before.outputs, ...this.#now.outputs]);
    if (outputs.size === 0 && this.#before.text === undefined) return;
    const text = printCache({ sources: this.#now.sources, outputs });
    if (text !== this.#before.text) writeAtomically(this.#cacheFile, text);
  }

  #claim(path: string, key: string, record: OutputRecord): void {
    const earlier = this.#now.outputs.get(key);
    if (earlier && earlier[1] !== record[1])
      throw new Error(`${path} is written twice, with different content.`);
    this.#now.outputs.set(key, record);
  }

  #fingerprint({ files, key }: Derived): string {
    return hashOf(JSON.stringify([version, key, files.map((file) => this.#hashSource(resolve(file)))]));
  }

  #hashSource(path: string): string {
    const key = this.#keyOf(path);
    const { reuse, changed } = this.options;
    const trusted = reuse && !changed.some((named) => isInside(named, path));
    const known = trusted ? this.#before.sources.get(key) : undefined;
    const found = this.#inspect(path, known);
    if (!found) throw new Error(`There is no file ${path}.`);
    this.#now.sources.set(key, [found.settled ? found.stamp : '', found.hash]);
    return found.hash;
  }

  #inspect(path: string, known?: string[]): { stamp: string; hash: string; settled: boolean } | undefined {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const stamp = stampOf(stats);
    // A second save within one tick of the file system's clock keeps the stamp, so a fresh stamp proves nothing.
    const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 20;
    const settled = Date.now() - stats.ctimeMs > tick;
    return { stamp, settled, hash: (known?.[0] === stamp && known[1]) || hashOf(readFileSync(path)) };
  }

  // `relative` is slow enough to show in a warm build, and files share folders.
  #keyOf(path: string): string {
    const folder = dirname(path);
    let key = this.#folderKeys.get(folder);
    if (key === undefined) this.#folderKeys.set(folder, (key = relativePath(this.paths.outputDir, folder)));
    const name = path.slice(folder.length).replace(/^[\\/]/, '');
    return key ? `${key}/${name}` : name;
  }

  #removeEmptyFolders(folder: string): void {
    if (!isInside(this.paths.outputDir, dirname(folder)) || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
    this.#removeEmptyFolders(dirname(folder));
  }
}
