import { expect, it } from 'vitest';
import { barsOf } from './days';

it('gives each day a bar, with or without entries', () => {
  const bars = barsOf([{ day: '2027-03-14', entries: 4 }], new Date(2027, 2, 13), new Date(2027, 2, 15));
  expect(bars.map(({ first, entries }) => [first.getDate(), entries])).toEqual([
    [13, 0],
    [14, 4],
    [15, 0],
  ]);
});

it('joins days over a long span, and loses no entry', () => {
  const days = ['2026-12-31', '2027-01-01', '2027-07-04', '2027-12-31'].map((day) => ({ day, entries: 1 }));
  const bars = barsOf(days, new Date(2027, 0, 1), new Date(2027, 11, 31));
  expect(bars.length).toBeLessThanOrEqual(62);
  expect(bars.reduce((sum, { entries }) => sum + entries, 0)).toBe(4);
  expect(bars.at(-1)?.last).toEqual(new Date(2027, 11, 31));
});
