import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { onTestFinished } from 'vitest';
import { build, type BuildOptions, type BuildReport } from '../src/index.js';

/** Text is written as it is, and anything else as JSON. */
export type Files = Record<string, unknown>;

export const MODULES = fileURLToPath(new URL('../../../node_modules', import.meta.url));

/** The text of a config file that has the whole package as `rb`. */
export const configFile = (body: string): string =>
  `import * as rb from '@duckboard/registry-build';\nexport default rb.defineConfig({ ${body} });`;

/** A temporary folder that lasts for one test. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'registry-build-')));

  constructor(files: Files = {}) {
    onTestFinished(() => this.remove('.'));
    symlinkSync(MODULES, this.path('node_modules'), 'junction');
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, value] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(
        this.path(name),
        typeof value === 'string' || value instanceof Buffer ? value : JSON.stringify(value),
      );
    }
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true, force: true });
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  json(name: string): any {
    return JSON.parse(this.read(name));
  }

  /** The text of every file under a folder, without the cache. */
  contents(folder: string): Record<string, string> {
    const names = globSync('**', { cwd: this.path(folder), dot: true, ignore: ['.registry-build'] }).sort();
    return Object.fromEntries(names.map((name) => [name, this.read(join(folder, name))]));
  }

  /** `written` and `removed` are relative to the project. */
  async build(config?: BuildOptions['config'], options: BuildOptions = {}): Promise<BuildReport> {
    const report = await build({ cwd: this.root, config, ...options });
    const local = (paths: string[]) => paths.map((path) => relative(this.root, path));
    return { ...report, written: local(report.written), removed: local(report.removed) };
  }
}
