import { readFile } from 'node:fs/promises';
import type { ResolvedConfig } from '../config/resolve.js';
import { RegistryBuildError } from '../errors.js';
import { decodeText } from '../files/text.js';

/** A source file as its consumers receive it. */
export async function readContent(config: ResolvedConfig, path: string): Promise<string> {
  const source = decodeText(await readFile(path));
  if (source === undefined) {
    throw new RegistryBuildError(
      { file: path },
      "It is not UTF-8 text. Save it as UTF-8, or leave it out with its source's ignore.",
    );
  }
  let text = source;
  const names = config.stripVariables?.filter((name) => text.includes(name)) ?? [];
  if (names.length > 0) {
    const { stripVariables } = await import('./strip-variables.js');
    text = stripVariables(text, path, names);
  }
  for (const { pattern, replacement } of config.importMappings?.contentRewrites ?? []) {
    text =
      typeof pattern === 'string'
        ? text.replaceAll(pattern, () => replacement)
        : text.replaceAll(new RegExp(pattern, `${pattern.flags.replace('g', '')}g`), replacement);
  }
  return text;
}

/** The settings that `readContent` depends on, for a cache key. */
export function contentSettings({ stripVariables, importMappings }: ResolvedConfig): unknown {
  const rewrites = importMappings?.contentRewrites?.map(({ pattern, replacement }) => [
    typeof pattern,
    String(pattern),
    replacement,
  ]);
  return [stripVariables, rewrites];
}
