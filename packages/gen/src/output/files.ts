import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Generated } from '../generate.js';

/** The names of the files in `folder` that are missing or differ. */
export function staleFiles(folder: string, { files }: Generated): (keyof Generated['files'])[] {
  return (['index.d.ts', 'openapi.json'] as const).filter((name) => {
    const path = join(folder, name);
    // Git may have changed the line endings on checkout.
    return !existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== files[name];
  });
}

/** Leaves a current file alone, and never shows a reader half of a new one. */
export function writeFiles(folder: string, generated: Generated): void {
  mkdirSync(folder, { recursive: true });
  for (const name of staleFiles(folder, generated)) {
    const draft = join(folder, `.${name}.${process.pid}.tmp`);
    writeFileSync(draft, generated.files[name]);
    renameSync(draft, join(folder, name));
  }
}
