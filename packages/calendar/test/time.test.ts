import { expect, it } from 'vitest';
import { clampTime, setTimeField, stepTime } from '../src/index.js';

it('wraps a field without carrying', () => {
  expect(stepTime({ hour: 9, minute: 59 }, 'minute', 1)).toEqual({ hour: 9, minute: 0 });
  expect(stepTime({ hour: 0, minute: 30 }, 'hour', -1)).toEqual({ hour: 23, minute: 30 });
});

it('keeps to multiples of the step', () => {
  const options = { steps: { minute: 15 } };
  expect(stepTime({ hour: 9, minute: 20 }, 'minute', 1, options).minute).toBe(30);
  expect(stepTime({ hour: 9, minute: 20 }, 'minute', -1, options).minute).toBe(15);
  expect(stepTime({ hour: 9, minute: 0 }, 'minute', -1, options).minute).toBe(45);
  expect(setTimeField({ hour: 9, minute: 0 }, 'minute', 99, options).minute).toBe(45);
});

it('stops at the bounds', () => {
  const [min, max] = [
    { hour: 9, minute: 30 },
    { hour: 17, minute: 0 },
  ];
  expect(stepTime({ hour: 10, minute: 0 }, 'hour', -1, { min, max })).toEqual(min);
  expect(clampTime({ ...max, second: 1 }, { min, max })).toEqual(max);
});

it('leaves the time alone when given no number', () => {
  expect(setTimeField({ hour: 9, minute: 5 }, 'hour', NaN)).toEqual({ hour: 9, minute: 5 });
});
