import { join } from 'node:path';
import type { ResolvedConfig } from '../config/resolve.js';
import type { ItemType, RegistryEntry } from '../config/schema.js';

export interface RegistryFile {
  /** Relative to the source of the item's type. */
  path: string;
  type: ItemType;
  target?: string;
}

/** An entry with its files found: one element of `index.json`. */
export interface RegistryItem extends RegistryEntry {
  /** The item's folder under its source's `referencePath`. */
  source?: string;
  files: RegistryFile[];
}

export function pathOnDisk(config: ResolvedConfig, item: RegistryItem, file: RegistryFile): string {
  return join(config.sources[item.type]?.path ?? '', file.path);
}
