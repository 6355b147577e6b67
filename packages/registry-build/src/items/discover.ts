import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { picomatch } from '../commonjs.js';
import type { ResolvedConfig } from '../config/resolve.js';
import type { RegistryEntry } from '../config/schema.js';
import { describeOrigin, type Origin, RegistryBuildError, within } from '../errors.js';
import type { ExtensionApi } from '../extension.js';
import { listFiles, requireFolder, type Source } from '../files/source.js';
import type { RegistryFile, RegistryItem } from './item.js';

/** The index as earlier extensions left it. */
export function itemsOf(api: ExtensionApi): RegistryItem[] {
  return api.getArtifact('index') ?? discoverItems(api.config);
}

/** Every entry with its files, sorted by name. */
export function discoverItems({ sources, entries }: ResolvedConfig): RegistryItem[] {
  const folders = new Map(Object.entries(sources).map(([type, source]) => [type, filesByFolder(source)]));
  const found = entries.flatMap(({ entry, origin }) =>
    expand(entry, origin, sources[entry.type], folders.get(entry.type)).map((item) => ({
      entry: item,
      origin,
    })),
  );
  requireUniqueNames(found);
  return found.map(({ entry }) => entry).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Names that differ only in case would share a file on macOS and Windows. */
export function requireUniqueNames(entries: ResolvedConfig['entries']): void {
  const taken = new Map<string, Origin>();
  for (const { entry, origin } of entries) {
    const earlier = taken.get(entry.name.toLowerCase());
    if (earlier) {
      const problem = `The name "${entry.name}" is a duplicate: ${describeOrigin(earlier)} also gives it.`;
      throw new RegistryBuildError(within(origin, 'name'), problem);
    }
    taken.set(entry.name.toLowerCase(), origin);
  }
}

/** Lists each file under every folder above it where it matches the glob, so that one walk serves all entries. */
function filesByFolder(source: Source): Map<string, string[]> {
  const pattern = picomatch.makeRe(source.glob);
  const folders = new Map<string, string[]>();
  for (const path of listFiles(source, '**')) {
    let slash = -1;
    do {
      if (pattern.test(path.slice(slash + 1))) {
        const folder = slash < 0 ? '.' : path.slice(0, slash);
        if (!folders.get(folder)?.push(path)) folders.set(folder, [path]);
      }
      slash = path.indexOf('/', slash + 1);
    } while (slash >= 0);
  }
  return folders;
}

function expand(
  entry: RegistryEntry,
  origin: Origin,
  source: Source | undefined,
  folders: Map<string, string[]> | undefined,
): RegistryItem[] {
  const { type, root_folder, files: listed = [] } = entry;
  if (!source) {
    if (!root_folder && listed.length === 0) return [{ ...entry, files: [] }];
    throw new RegistryBuildError(within(origin, 'type'), `There is no source for "${type}" in sources.`);
  }

  const folder = posix.normalize(root_folder ?? entry.name).replace(/\/$/, '');
  const files: RegistryFile[] =
    listed.length > 0
      ? listed.map((file, index) => {
          const path = join(source.path, file.path);
          if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
            throw new RegistryBuildError(within(origin, 'files', index, 'path'), `There is no file ${path}.`);
          }
          return { ...file, path: posix.normalize(file.path), type: file.type ?? type };
        })
      : (folders?.get(folder) ?? []).map((path) => ({ path, type }));
  if (files.length === 0) {
    const path = join(source.path, folder);
    requireFolder(path, within(origin, 'root_folder'));
    throw new RegistryBuildError(within(origin, 'root_folder'), `No file in ${path} matches ${source.glob}.`);
  }

  const item = {
    ...entry,
    ...(source.referencePath && { source: posix.join(source.referencePath, folder) }),
    files,
  };
  if (source.indexStrategy !== 'file') return [item];
  return files.map((file) => ({ ...item, name: posix.parse(file.path).name, files: [file] }));
}
