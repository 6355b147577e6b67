import type { ChainLink } from './seal.js';

const BATCH_SIZE = 1000;

export type Lines = AsyncIterable<string> | Iterable<string>;

/** A line that is not a JSON object becomes an empty one, which then fails verification in its place. */
function parseLine(line: string): object {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'object' && value !== null ? value : {};
  } catch {
    return {};
  }
}

/** Batches the entries of a JSON Lines text, leaving out the lines that `take` claims. */
export async function* readEntries(
  lines: Lines,
  take?: (line: object) => boolean,
): AsyncGenerator<ChainLink[]> {
  let batch: ChainLink[] = [];
  for await (const line of lines) {
    // Trimming also drops the byte order mark that some editors add.
    const text = line.trim();
    if (text === '') continue;
    const value = parseLine(text);
    if (take?.(value)) continue;
    if (batch.push(value as ChainLink) === BATCH_SIZE) {
      yield batch;
      batch = [];
    }
  }
  yield batch;
}
