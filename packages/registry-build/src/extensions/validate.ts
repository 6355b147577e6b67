import { join } from 'node:path';
import type { ResolvedConfig } from '../config/resolve.js';
import { RegistryBuildError, within } from '../errors.js';
import type { Extension } from '../extension.js';
import { requireFolder } from '../files/source.js';
import { discoverItems, requireUniqueNames } from '../items/discover.js';

/** Checks sources and entries before anything is written. */
export function validateExtension(): Extension {
  return {
    name: 'validate',
    stage: 'beforeBuild',
    run({ config }) {
      const { sources, entries, schema } = config;
      for (const { path, origin } of Object.values(sources)) requireFolder(path, origin);
      requireUniqueNames(entries.filter(({ entry }) => sources[entry.type]?.indexStrategy !== 'file'));
      for (const { entry, origin } of entries) {
        if (schema?.itemTypes && !schema.itemTypes.includes(entry.type)) {
          throw new RegistryBuildError(within(origin, 'type'), `"${entry.type}" is not in schema.itemTypes.`);
        }
        if (!entry.root_folder) continue;
        const source = sources[entry.type];
        if (!source) {
          throw new RegistryBuildError(
            within(origin, 'type'),
            `There is no source for "${entry.type}" in sources.`,
          );
        }
        requireFolder(join(source.path, entry.root_folder), within(origin, 'root_folder'));
      }
      requireKnownDependencies(config);
      return { itemCount: entries.length };
    },
  };
}

function requireKnownDependencies(config: ResolvedConfig): void {
  const { entries, sources } = config;
  const named = entries.filter(({ entry }) => sources[entry.type]?.indexStrategy !== 'file');
  const declared = new Set(named.map(({ entry }) => entry.name));
  // Items that are named after their files are known only after a walk, which few registries need here.
  let discovered: Set<string> | undefined;
  for (const { entry, origin } of entries) {
    for (const [index, name] of (entry.registryDependencies ?? []).entries()) {
      const isElsewhere = name.includes('/');
      if (isElsewhere || declared.has(name)) continue;
      discovered ??= new Set(discoverItems(config).map((item) => item.name));
      if (discovered.has(name)) continue;
      const problem = `There is no item "${name}". Give an item of another registry by its URL.`;
      throw new RegistryBuildError(within(origin, 'registryDependencies', index), problem);
    }
  }
}
