import { statSync } from 'node:fs';
import { globSync } from '../commonjs.js';
import type { RegistryBuildSource } from '../config/schema.js';
import { type Origin, RegistryBuildError } from '../errors.js';

export interface Source extends RegistryBuildSource {
  path: string;
  glob: string;
  ignore: string[];
  /** Where `path` was declared. */
  origin: Origin;
}

const TESTS = ['**/__test__/**', '**/*.test.*', '**/*.spec.*'];

export function toSource(given: RegistryBuildSource, origin: Origin, defaultGlob: string): Source {
  const { path, glob = defaultGlob, ignore = TESTS } = given;
  if (!path) throw new RegistryBuildError(origin, 'A source needs a path.');
  return { ...given, path, glob, ignore, origin };
}

export function requireFolder(path: string, origin: Origin): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new RegistryBuildError(origin, `There is no folder ${path}.`);
  }
}

/** Sorted by code unit, since the order of a folder differs between machines. */
export function listFiles({ path, ignore, origin }: Source, glob: string): string[] {
  requireFolder(path, origin);
  return globSync(glob, {
    cwd: path,
    ignore: [...ignore, '**/node_modules/**'],
    expandDirectories: false,
  }).sort();
}
