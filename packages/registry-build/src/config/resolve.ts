import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { z } from 'zod';
import { type Origin, parseAt, RegistryBuildError, within } from '../errors.js';
import type { Extension } from '../extension.js';
import { listFiles, type Source, toSource } from '../files/source.js';
import { type Layer, loadData } from './load.js';
import { mergeRegistryBuildConfigs } from './merge.js';
import {
  colorsDataSchema,
  registriesSchema,
  type RegistryBuildConfig,
  type RegistryEntry,
  type ThemesData,
  themesDataSchema,
} from './schema.js';

export interface Collection {
  data: unknown;
  metadata: Record<string, unknown>;
  /** `files` are sorted, and relative to `path`. */
  sources: Record<string, Source & { files: string[] }>;
  /** Where `data` was declared, for errors about it. */
  origin: Origin;
}

export type PathName =
  | 'outputDir'
  | 'cacheDir'
  | 'registryDir'
  | 'indexFile'
  | 'componentsDir'
  | 'colorsDir'
  | 'themesDir'
  | 'themesCssFile'
  | 'componentIndexDir'
  | 'componentIndexFile';

type Given<Key extends keyof RegistryBuildConfig> = NonNullable<RegistryBuildConfig[Key]>;

/** The config after `extends` and defaults, with absolute paths and with data files loaded. */
export interface ResolvedConfig extends RegistryBuildConfig {
  file: string;
  paths: Record<PathName, string>;
  output: Required<Given<'output'>>;
  performance: Required<Given<'performance'>>;
  branding: Required<Given<'branding'>>;
  extensions: Extension[];
  collections: Record<string, Collection>;
  sources: Record<string, Source>;
  registries: Given<'registries'>;
  /** Every entry of `registries`, with the place that declared it. */
  entries: { entry: RegistryEntry; origin: Origin }[];
  colors: { data?: Record<string, unknown> };
  themes: Omit<Given<'themes'>, 'data'> & { data?: ThemesData };
}

const DEFAULTS = {
  output: {
    registryDir: 'public/r',
    componentIndexDir: '__ui_registry__',
    componentIndexFile: 'index.tsx',
    componentsDir: 'components',
    colorsDir: 'colors',
    themesDir: 'themes',
    themesCssFile: 'themes.css',
  },
  performance: {
    cacheDir: '.registry-build',
    incremental: true,
    parallelism: Math.min(availableParallelism(), 8),
  },
  branding: { name: '@duckboard/registry-build', font: 'ANSI Shadow' },
};

export async function resolveConfig(layers: Layer[]): Promise<ResolvedConfig> {
  const file = layers.at(-1)?.file ?? '';
  const merged = mergeRegistryBuildConfigs(
    DEFAULTS,
    ...layers.map(({ config }) => config),
  ) as RegistryBuildConfig & Pick<ResolvedConfig, keyof typeof DEFAULTS | 'extensions'>;
  const originOf: OriginOf = (...keys) => {
    const declares = ({ config }: Layer): boolean =>
      keys.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], config) !==
      undefined;
    return within({ file: layers.findLast(declares)?.file ?? file }, ...keys);
  };
  if (!merged.output.dir) throw new RegistryBuildError(originOf('output', 'dir'), 'Say where to write.');

  const checkedData = async <Data>(
    key: 'colors' | 'themes',
    schema: z.ZodType<Data>,
  ): Promise<Data | undefined> => {
    const { data, origin } = await readData(merged[key]?.data, originOf(key, 'data'));
    return parseAt(origin, schema.optional(), data);
  };
  const sources = Object.entries(merged.sources ?? {}).map(
    ([type, source]) => [type, toSource(source, originOf('sources', type, 'path'), '**/*.{ts,tsx}')] as const,
  );
  return {
    ...merged,
    ...(await resolveEntries(layers)),
    file,
    paths: pathsOf(merged),
    sources: Object.fromEntries(sources),
    collections: await resolveCollections(merged, originOf),
    colors: { data: await checkedData('colors', colorsDataSchema) },
    themes: { ...merged.themes, data: await checkedData('themes', themesDataSchema) },
  };
}

/** The last config that declared a field. */
type OriginOf = (...keys: string[]) => Origin;

async function readData(data: unknown, origin: Origin): Promise<{ data: unknown; origin: Origin }> {
  return typeof data === 'string'
    ? { data: await loadData(data, origin), origin: { file: data } }
    : { data, origin };
}

async function resolveEntries(layers: Layer[]): Promise<Pick<ResolvedConfig, 'registries' | 'entries'>> {
  const lists = layers.map(({ file, config }) => ({
    registries: config.registries ?? {},
    origin: within({ file }, 'registries'),
  }));
  const owner = layers.findLast(({ config }) => config.registrySource);
  if (owner && owner.config.registrySource !== 'inline') {
    const { data, origin } = await readData(owner.config.registrySource, {
      file: owner.file,
      field: 'registrySource',
    });
    lists.unshift({ registries: parseAt(origin, registriesSchema, data), origin });
  }
  return {
    registries:
      mergeRegistryBuildConfigs(...lists.map(({ registries }) => ({ registries }))).registries ?? {},
    entries: lists.flatMap(({ registries, origin }) =>
      Object.entries(registries).flatMap(([category, entries]) =>
        entries.map((entry, index) => ({ entry, origin: within(origin, category, index) })),
      ),
    ),
  };
}

async function resolveCollections(
  { collections = {} }: RegistryBuildConfig,
  originOf: OriginOf,
): Promise<Record<string, Collection>> {
  const resolved: Record<string, Collection> = {};
  for (const [name, { data, metadata = {}, sources = {} }] of Object.entries(collections)) {
    const listed = Object.entries(sources).map(([key, given]) => {
      const source = toSource(given, originOf('collections', name, 'sources', key, 'path'), '**/*');
      return [key, { ...source, files: listFiles(source, source.glob) }] as const;
    });
    const loaded = await readData(data, originOf('collections', name, 'data'));
    resolved[name] = { ...loaded, metadata, sources: Object.fromEntries(listed) };
  }
  return resolved;
}

function pathsOf({
  output,
  performance,
}: Pick<ResolvedConfig, 'output' | 'performance'>): ResolvedConfig['paths'] {
  const registryDir = resolve(output.dir, output.registryDir);
  const componentIndexDir = resolve(output.dir, output.componentIndexDir);
  return {
    outputDir: output.dir,
    cacheDir: resolve(output.dir, performance.cacheDir),
    registryDir,
    indexFile: resolve(registryDir, 'index.json'),
    componentsDir: resolve(registryDir, output.componentsDir),
    colorsDir: resolve(registryDir, output.colorsDir),
    themesDir: resolve(registryDir, output.themesDir),
    themesCssFile: resolve(registryDir, output.themesCssFile),
    componentIndexDir,
    componentIndexFile: resolve(componentIndexDir, output.componentIndexFile),
  };
}
