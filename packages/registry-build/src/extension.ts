import type { Collection, PathName, ResolvedConfig } from './config/resolve.js';
import type { RegistryItem } from './items/item.js';

export type Stage = 'beforeBuild' | 'afterBuild';

export interface Extension {
  name: string;
  /** The default is `afterBuild`. Within a stage, extensions run in the order of the config. */
  stage?: Stage;
  run:
    | ((api: ExtensionApi) => Awaitable<ExtensionResult | undefined>)
    | ((api: ExtensionApi) => Awaitable<void>);
}

type Awaitable<Value> = Value | Promise<Value>;

/** What the build's summary says of an extension. */
export interface ExtensionResult {
  name?: string;
  itemCount?: number;
  /** The default is the files that it wrote through the API. */
  outputFiles?: string[];
}

export interface Output {
  name: string;
  paths: string[];
  metadata: Record<string, unknown>;
}

/** A file's text as a function of its inputs, so that it is made again only when one of them changes. */
export interface Derived {
  /** Absolute paths of the files that `render` reads. */
  files: string[];
  /** Everything else that `render` depends on, as JSON data. */
  key: unknown;
  render(): Awaitable<string | Uint8Array>;
}

export interface ExtensionApi {
  config: ResolvedConfig;
  getArtifact(name: 'collections'): Record<string, Collection>;
  getArtifact(name: 'index'): RegistryItem[] | undefined;
  getArtifact<Value = unknown>(name: string): Value | undefined;
  setArtifact(name: string, value: unknown): void;
  getPath(name: PathName): string;
  registerOutput(name: string, paths: string | string[], metadata?: Record<string, unknown>): void;
  listOutputs(): Output[];
  /**
   * Writes atomically, and only when the content differs. A relative path starts at `output.dir`.
   * The first build that no longer writes the file removes it.
   */
  writeFile(path: string, content: string | Uint8Array | Derived): Promise<void>;
  /** Maps in order, with at most `performance.parallelism` tasks under way. */
  map<Item, Result>(items: readonly Item[], task: (item: Item) => Promise<Result>): Promise<Result[]>;
  log(message: string): void;
}
