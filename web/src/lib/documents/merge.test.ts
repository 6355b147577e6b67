import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isClash, merge, resolve } from './merge';
import { applyChange, textChanges } from './text-changes';

const options = { seed: 8, numRuns: 500 };

describe('merging', () => {
  it('keeps edits to neighbouring lines', () => {
    expect(merge('a\nb', 'A\nb', 'a\nB').join('')).toBe('A\nB');
  });

  it('keeps a line added after one that the other side changed', () => {
    expect(merge('a', 'a\nb', 'A').join('')).toBe('A\nb');
  });

  it('shows both sides of a line that both changed, and settles the rest', () => {
    const regions = merge('a\nb\nc', 'A\nb\nmine', 'a\nb\ntheirs');
    expect(regions.filter(isClash)).toEqual([{ mine: 'mine', theirs: 'theirs' }]);
    expect(resolve(regions, ['theirs'])).toBe('A\nb\ntheirs');
    expect(resolve(regions, ['both'])).toBe('A\nb\ntheirs\nmine');
  });

  it('never loses a line that either side wrote', () => {
    const edits = fc.array(fc.constantFrom('keep', 'drop', 'replace', 'add'), { minLength: 6, maxLength: 6 });
    const edited = (side: string, steps: string[]): string[] =>
      steps.flatMap((step, line) => [
        ...(step === 'keep' || step === 'add' ? [`base${line}`] : []),
        ...(step === 'replace' || step === 'add' ? [`${side}${line}`] : []),
      ]);
    fc.assert(
      fc.property(edits, edits, (myEdits, theirEdits) => {
        const base = edited('', Array(6).fill('keep'));
        const [mine, theirs] = [edited('mine', myEdits), edited('theirs', theirEdits)];
        const merged = resolve(merge(base.join('\n'), mine.join('\n'), theirs.join('\n')), []).split('\n');
        const wanted = [...mine, ...theirs].filter(
          (line) => !base.includes(line) || (mine.includes(line) && theirs.includes(line)),
        );
        expect(merged).toEqual(expect.arrayContaining(wanted));
      }),
      options,
    );
  });
});

it('finds changes that turn one text into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(textChanges(before, after).reduceRight(applyChange, before)).toBe(after);
    }),
    options,
  );
});
