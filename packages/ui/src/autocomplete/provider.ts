export interface SuggestionProvider {
  /** The text to append to `input`, or an empty string. */
  suggest(input: string): string | Promise<string>;
}

/** Completes the last word with the longest candidate that starts with it, in any case. */
export class DefaultSuggestionProvider implements SuggestionProvider {
  readonly #words = new Intl.Segmenter(undefined, { granularity: 'word' });
  /** Sorted by key, so that the candidates with a prefix are neighbours. */
  #entries: { key: string; text: string }[] = [];
  #lengths = new Uint32Array();
  #longest = 0;

  constructor(candidates: Iterable<string> = []) {
    this.setCandidates(candidates);
  }

  setCandidates(candidates: Iterable<string>): void {
    this.#entries = Array.from(candidates, (text) => ({ key: foldCase(text), text }));
    this.#entries.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    this.#lengths = Uint32Array.from(this.#entries, ({ text }) => text.length);
    this.#longest = this.#lengths.reduce((longest, length) => Math.max(longest, length), 0);
  }

  suggest(input: string): string {
    // A word longer than every candidate matches none, so the rest of a long text need not be read.
    const tail = input.slice(-this.#longest - 2);
    const word = this.#words.segment(tail).containing(tail.length - 1);
    if (!word?.isWordLike) return '';

    const prefix = foldCase(word.segment);
    const start = this.#firstWhere((key) => key >= prefix);
    const end = this.#firstWhere((key) => key > prefix && !key.startsWith(prefix));
    if (start === end) return '';

    const lengths = this.#lengths;
    let best = start;
    for (let index = start + 1; index < end; index++) {
      if ((lengths[index] ?? 0) > (lengths[best] ?? 0)) best = index;
    }
    return this.#entries[best]?.text.slice(prefix.length) ?? '';
  }

  #firstWhere(isReached: (key: string) => boolean): number {
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isReached(this.#entries[middle]?.key ?? '')) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Lower case of the same length: `İ` would become two characters, and `Σ` depends on its position. */
function foldCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}
