import { resolve } from 'node:path';
import { findConfigFile, loadLayers, toLayers } from './config/load.js';
import { type ResolvedConfig, resolveConfig } from './config/resolve.js';
import type { RegistryBuildConfig } from './config/schema.js';
import { messageOf, RegistryBuildError } from './errors.js';
import type { ExtensionApi, ExtensionResult, Output, Stage } from './extension.js';
import { OutputStore } from './files/output-store.js';
import { mapBounded } from './map-bounded.js';

export interface BuildOptions {
  /** Where the search for a config starts, and what relative paths in these options mean. */
  cwd?: string;
  /** A config file, or a config whose paths start at `cwd`. */
  config?: string | RegistryBuildConfig;
  /** Uses the cache even when `performance.incremental` is off. */
  changedOnly?: boolean;
  /** Files or folders to read again, whatever their timestamps say. */
  changed?: string[];
  log?: (message: string) => void;
}

/** All paths are absolute. */
export interface BuildReport {
  extensions: (Required<ExtensionResult> & { stage: Stage })[];
  outputs: Output[];
  written: string[];
  removed: string[];
  /** How many files were already current. */
  unchanged: number;
}

export async function build(options: BuildOptions = {}): Promise<BuildReport> {
  const cwd = resolve(options.cwd ?? '.');
  const { config: given = findConfigFile(cwd), changed = [], log = () => {} } = options;
  const config = await resolveConfig(
    typeof given === 'string'
      ? await loadLayers(resolve(cwd, given))
      : await toLayers(given, resolve(cwd, '(inline config)')),
  );
  const store = new OutputStore(config.paths, {
    reuse: options.changedOnly || config.performance.incremental,
    changed: changed.map((path) => resolve(cwd, path)),
  });

  try {
    const { extensions, outputs } = await runExtensions(config, store, log);
    const removed = store.removeStale();
    return { extensions, outputs, removed, ...store.summary() };
  } finally {
    // After a failure too, so that the next build knows which files this one left.
    store.save();
  }
}

async function runExtensions(
  config: ResolvedConfig,
  store: OutputStore,
  log: ExtensionApi['log'],
): Promise<Pick<BuildReport, 'extensions' | 'outputs'>> {
  const artifacts = new Map<string, unknown>([['collections', config.collections]]);
  const outputs = new Map<string, Output>();
  const extensions: BuildReport['extensions'] = [];
  const apiFor = (emitted: string[]): ExtensionApi => ({
    config,
    log,
    getArtifact: ((name: string) => artifacts.get(name)) as ExtensionApi['getArtifact'],
    setArtifact: (name, value) => void artifacts.set(name, value),
    getPath: (name) => config.paths[name],
    listOutputs: () => [...outputs.values()],
    registerOutput(name, paths, metadata = {}) {
      const absolute = [paths].flat().map((path) => resolve(config.paths.outputDir, path));
      outputs.set(name, { name, paths: absolute, metadata });
    },
    writeFile(path, content) {
      const absolute = resolve(config.paths.outputDir, path);
      emitted.push(absolute);
      return store.write(absolute, content);
    },
    map: (items, task) => mapBounded(items, config.performance.parallelism, task),
  });

  for (const stage of ['beforeBuild', 'afterBuild'] as const) {
    for (const extension of config.extensions) {
      if ((extension.stage ?? 'afterBuild') !== stage) continue;
      const emitted: string[] = [];
      try {
        const result = (await extension.run(apiFor(emitted))) as ExtensionResult | undefined;
        const { name = extension.name, outputFiles = emitted.sort(), itemCount = 0 } = result ?? {};
        extensions.push({ name, stage, itemCount, outputFiles });
      } catch (cause) {
        // By name, since a config file may hold its own copy of this package.
        if (cause instanceof Error && cause.name === 'RegistryBuildError') throw cause;
        const problem = `"${extension.name}" failed: ${messageOf(cause)}`;
        throw new RegistryBuildError({ file: config.file, field: 'extensions' }, problem, { cause });
      }
    }
  }
  return { extensions, outputs: [...outputs.values()] };
}
