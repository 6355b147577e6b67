import { readFileSync } from 'node:fs';

export type SourceRecord = [stamp: string, hash: string];
export type OutputRecord = [stamp: string, hash: string, inputs: string];

/** What one build leaves for the next. Keys are relative to `output.dir`, so a project can move. */
export interface Cache {
  sources: Map<string, SourceRecord>;
  outputs: Map<string, OutputRecord>;
}

/** A cache that is missing or damaged reads as empty. */
export function readCache(path: string): Cache & { text?: string } {
  try {
    const text = readFileSync(path, 'utf8');
    const { sources, outputs } = JSON.parse(text) as Record<string, unknown>;
    return {
      text,
      sources: toRecords<SourceRecord>(sources, 2),
      outputs: toRecords<OutputRecord>(outputs, 3),
    };
  } catch {
    return { sources: new Map(), outputs: new Map() };
  }
}

export function printCache({ sources, outputs }: Cache): string {
  const sorted = (records: Map<string, string[]>): unknown[] =>
    [...records].sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify({ sources: sorted(sources), outputs: sorted(outputs) });
}

function toRecords<Fields extends string[]>(rows: unknown, length: Fields['length']): Map<string, Fields> {
  const records = new Map(rows as [unknown, unknown][]);
  for (const [key, fields] of records) {
    const isSound = Array.isArray(fields) && fields.length === length && fields.every(isText);
    if (!isSound || !isText(key)) records.delete(key);
  }
  return records as Map<string, Fields>;
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}
