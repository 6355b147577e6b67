import fc from 'fast-check';
import { expect, test } from 'vitest';
import { merge } from './merge.js';

test.each([
  ['edits to neighbouring lines', 'a\nb', 'A\nb', 'a\nB', 'A\nB'],
  ['the same edit on both sides', 'a\nb\nc', 'A\nb\nC', 'A\nb\nc', 'A\nb\nC'],
  ['a deletion beside an addition', 'a\nb\nc', 'b\nc', 'a\nb\nc\nd', 'b\nc\nd'],
  ['different edits to one line', 'a\nb', 'a\nB', 'a\nβ', undefined],
  ['different additions at one place', 'a', 'a\nb', 'a\nc', undefined],
  ['an edit inside a deletion', 'a\nb\nc\nd', 'd', 'a\nB\nc\nd', undefined],
  ['a blanked line against a deleted one', 'a\nb\nc', 'a\n\nc', 'a\nc', undefined],
])('%s', (_, base, ours, theirs, merged) => {
  expect([merge(base, ours, theirs), merge(base, theirs, ours)]).toEqual([merged, merged]);
});

test('never loses a line that either side wrote, nor keeps one that either removed', () => {
  const edits = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'keep', 'drop', 'change', 'add'), {
    minLength: 8,
    maxLength: 8,
  });
  const apply = (side: string, steps: string[]) =>
    steps.flatMap(
      (step, n) =>
        ({ keep: [`${n}`], drop: [], change: [`${side}${n}`], add: [`${n}`, `${side}${n}`] })[step]!,
    );
  const base = [...'01234567'];
  let merges = 0;
  fc.assert(
    fc.property(edits, edits, (ourSteps, theirSteps) => {
      const [ours, theirs] = [apply('o', ourSteps), apply('t', theirSteps)];
      const merged = merge(base.join('\n'), ours.join('\n'), theirs.join('\n'));
      if (merged === undefined) return;
      merges++;
      const expected = [...new Set([...ours, ...theirs])].filter(
        (line) => !base.includes(line) || (ours.includes(line) && theirs.includes(line)),
      );
      expect(merged.split('\n').sort()).toEqual(expected.sort());
    }),
    { seed: 8, numRuns: 500 },
  );
  expect(merges).toBeGreaterThan(50);
});

test('merges edits at both ends of a long, repetitive text', () => {
  const base = 'line\n\n'.repeat(100_000);
  expect(merge(base, `top\n${base}`, `${base}bottom`)).toBe(`top\n${base}bottom`);
});
