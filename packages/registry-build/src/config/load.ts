import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { loadJiti } from '../commonjs.js';
import { messageOf, type Origin, parseAt, RegistryBuildError, within } from '../errors.js';
import { decodeText } from '../files/text.js';
import { configSchema, extensionsSchema, type RegistryBuildConfig } from './schema.js';

/** One file's own settings, with its paths made absolute. */
export interface Layer {
  file: string;
  config: RegistryBuildConfig;
}

const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map(
  (end) => `registry-build.config.${end}`,
);

export function findConfigFile(start: string): string {
  for (let folder = start; existsSync(folder); folder = dirname(folder)) {
    const found = CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
    if (found) return found;
    if (folder === dirname(folder)) break;
  }
  throw new RegistryBuildError(
    { file: start },
    'There is no registry-build.config.ts here or in a folder above.',
  );
}

/** The value of a JSON file, or the default export of a module. `namedBy` is the field that asked for it. */
export async function loadData(file: string, namedBy: Origin): Promise<unknown> {
  if (!existsSync(file)) throw new RegistryBuildError(namedBy, `There is no file ${file}.`);
  try {
    const text = decodeText(readFileSync(file));
    if (text === undefined) throw new Error('it is not UTF-8 text. Save it as UTF-8.');
    return file.endsWith('.json') ? (JSON.parse(text) as unknown) : await importFresh(file, text);
  } catch (cause) {
    throw new RegistryBuildError({ file }, `It cannot be loaded: ${messageOf(cause)}`, { cause });
  }
}

async function importFresh(file: string, text: string): Promise<unknown> {
  const jiti = loadJiti().createJiti(file, { moduleCache: false, interopDefault: false });
  // Node would keep a plain JavaScript module for ever, and a second build must see an edit.
  const options = { filename: file, async: true, forceTranspile: true };
  const module: unknown = await jiti.evalModule(text, options);
  return typeof module === 'object' && module !== null && 'default' in module ? module.default : module;
}

export async function loadLayers(
  file: string,
  namedBy: Origin = { file },
  chain: string[] = [],
): Promise<Layer[]> {
  if (chain.includes(file)) {
    const cycle = [...chain.slice(chain.indexOf(file)), file].map((path) => basename(path));
    throw new RegistryBuildError(
      namedBy,
      `These configs extend each other in a cycle: ${cycle.join(' -> ')}.`,
    );
  }
  return toLayers(await loadData(file, namedBy), file, chain);
}

/** What a config extends, then the config itself. A base that two configs share comes once. */
export async function toLayers(input: unknown, file: string, chain: string[] = []): Promise<Layer[]> {
  const { extends: bases = [], ...config } = parseAt({ file }, configSchema, input);
  config.extensions = parseAt(
    { file, field: 'extensions' },
    extensionsSchema,
    config.extensions?.flat() ?? [],
  );

  const layers = new Map<string, Layer>();
  for (const [index, base] of [bases].flat().entries()) {
    const namedBy = within({ file }, 'extends', index);
    for (const layer of await loadLayers(resolve(dirname(file), base), namedBy, [...chain, file])) {
      layers.set(layer.file, layer);
    }
  }
  anchorPaths(config, dirname(file));
  return [...layers.values(), { file, config }];
}

/** Changes `config` in place: it is the parser's copy, not the author's object. */
function anchorPaths(config: RegistryBuildConfig, folder: string): void {
  const anchor = <Key extends string>(owner: { [K in Key]?: unknown } | undefined, key: Key): void => {
    const path = owner?.[key];
    if (owner && typeof path === 'string') owner[key] = resolve(folder, path);
  };
  const collections = Object.values(config.collections ?? {});
  for (const owner of [config, ...collections]) {
    for (const source of Object.values(owner.sources ?? {})) anchor(source, 'path');
  }
  for (const owner of [config.colors, config.themes, ...collections]) anchor(owner, 'data');
  anchor(config.output, 'dir');
  if (config.registrySource !== 'inline') anchor(config, 'registrySource');
}
