import { join } from 'node:path';
import type { ResolvedConfig } from '../config/resolve.js';
import { RegistryBuildError, within } from '../errors.js';
import type { Extension } from '../extension.js';
import { printJson } from '../files/disk.js';
import { readContent } from '../items/content.js';
import { itemsOf } from '../items/discover.js';
import {
  ALIAS_OF_TYPE,
  findCycle,
  type InstallableItem,
  withImportedDependencies,
} from '../items/imports.js';
import { pathOnDisk } from '../items/item.js';

export interface ShadcnSvelteOptions {
  /** Version ranges by package name, such as a package.json's `dependencies`. */
  versions?: Record<string, string>;
  /** The values of `style` in a consumer's components.json that the registry answers to. */
  styles?: string[];
}

const STYLES = ['vega', 'nova', 'maia', 'lyra', 'mira', 'luma', 'sera', 'rhea'];
const ITEMS_FOLDER = 'svelte';
const INSTALLABLE = new Set([
  ...Object.keys(ALIAS_OF_TYPE),
  'registry:page',
  'registry:file',
  'registry:theme',
]);

/** Writes the items and indexes that the shadcn-svelte CLI reads. What an item imports becomes its dependencies. */
export function shadcnSvelteExtension({
  versions = {},
  styles = STYLES,
}: ShadcnSvelteOptions = {}): Extension {
  return {
    name: 'shadcnSvelte',
    async run(api) {
      const { config } = api;
      const installable = itemsOf(api).filter(({ type }) => INSTALLABLE.has(type));
      const read = await api.map(installable, async (item): Promise<InstallableItem> => {
        const files = [];
        for (const file of item.files) {
          const content = await readContent(config, pathOnDisk(config, item, file));
          // The CLI puts a target under the consumer's own folder for its type, so `targetPaths` has no part here.
          files.push({ type: file.type, target: file.target ?? file.path, content });
        }
        return { ...item, files };
      });
      const items = withImportedDependencies(read, versions);
      requireNoCycle(config, items);

      const index = items.map(({ name, type, title, description, dependencies, registryDependencies }) => {
        const relativeUrl = `../../${ITEMS_FOLDER}/${name}.json`;
        return { name, type, title, description, dependencies, registryDependencies, relativeUrl };
      });
      const files = [
        ...styles.map((style) => [`styles/${style}/index.json`, index] as const),
        ...items.map((item) => {
          // Relative addresses let an item be added by its URL, whatever the consumer's own registry is.
          const needed = item.registryDependencies?.map((name) =>
            name.includes('/') ? name : `./${name}.json`,
          );
          return [`${ITEMS_FOLDER}/${item.name}.json`, { ...item, registryDependencies: needed }] as const;
        }),
      ];
      const paths = await api.map(files, async ([name, value]) => {
        const path = join(api.getPath('registryDir'), name);
        await api.writeFile(path, printJson(value));
        return path;
      });
      api.registerOutput('shadcnSvelte', paths);
      return { itemCount: items.length };
    },
  };
}

function requireNoCycle({ entries, file }: ResolvedConfig, items: InstallableItem[]): void {
  const cycle = findCycle(items);
  if (!cycle) return;
  const origin = entries.find(({ entry }) => entry.name === cycle[0])?.origin ?? { file };
  const problem = `These items need each other, which the shadcn-svelte CLI follows for ever: ${cycle.join(' -> ')}.`;
  throw new RegistryBuildError(within(origin, 'registryDependencies'), problem);
}
