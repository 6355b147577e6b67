import { posix } from 'node:path';
import type { RegistryEntry } from '../config/schema.js';

interface InstallableFile {
  type: string;
  target: string;
  content: string;
}

export type InstallableItem = Pick<
  RegistryEntry,
  'name' | 'type' | 'title' | 'description' | 'dependencies' | 'registryDependencies'
> & { files: InstallableFile[] };

/** The placeholders that the shadcn-svelte CLI replaces with a consumer's own folders. */
export const ALIAS_OF_TYPE: Record<string, string> = {
  'registry:ui': '$UI$',
  'registry:lib': '$LIB$',
  'registry:hook': '$HOOKS$',
  'registry:component': '$COMPONENTS$',
  'registry:block': '$COMPONENTS$',
};

const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*(['"])([^'"\s]+)\1/g;

/** Adds the items, and those packages of `versions`, that each item's files import. */
export function withImportedDependencies(
  items: InstallableItem[],
  versions: Record<string, string>,
): InstallableItem[] {
  const owners = new Map(
    items.flatMap(({ name, files }) => files.map((file) => [moduleAt(placeOf(file)), name])),
  );
  const pinned = (name: string): string =>
    Object.hasOwn(versions, name) ? `${name}@${versions[name]}` : name;

  return items.map((item) => {
    const needed = new Set(item.registryDependencies);
    const packages = new Set(item.dependencies);
    const declares = (name: string): boolean =>
      item.dependencies?.some((own) => own.startsWith(`${name}@`)) ?? false;
    for (const file of item.files) {
      for (const [, , specifier = ''] of file.content.matchAll(IMPORT)) {
        const place = specifier.startsWith('.') ? posix.join(placeOf(file), '..', specifier) : specifier;
        const owner = owners.get(moduleAt(place));
        const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
        if (owner && owner !== item.name) needed.add(owner);
        if (Object.hasOwn(versions, name) && !declares(name)) packages.add(name);
      }
    }
    return {
      ...item,
      dependencies: [...packages].map(pinned).sort(),
      registryDependencies: [...needed].sort(),
    };
  });
}

export function findCycle(items: InstallableItem[]): string[] | undefined {
  const needs = new Map(items.map(({ name, registryDependencies = [] }) => [name, registryDependencies]));
  const cleared = new Set<string>();
  const search = (names: Iterable<string>, trail: string[]): string[] | undefined => {
    for (const name of names) {
      if (trail.includes(name)) return [...trail.slice(trail.indexOf(name)), name];
      const cycle = cleared.has(name) ? undefined : search(needs.get(name) ?? [], [...trail, name]);
      if (cycle) return cycle;
      cleared.add(name);
    }
    return undefined;
  };
  return search(needs.keys(), []);
}

function placeOf({ type, target }: InstallableFile): string {
  return `${ALIAS_OF_TYPE[type] ?? type}/${target}`;
}

/** `a/index.ts`, `a/index.js` and `a` are one module. */
function moduleAt(place: string): string {
  return place.replace(/\.[jt]s$/, '').replace(/\/index$/, '');
}
