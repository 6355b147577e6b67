/** A time of day. `hour` is 0 to 23, however it is shown. */
export interface Time {
  hour: number;
  minute: number;
  second?: number;
}

export type TimeField = keyof Time;

export interface TimeOptions {
  /** The earliest time allowed. */
  min?: Time;
  /** The latest time allowed. */
  max?: Time;
  /** Each field keeps to multiples of its step. Default 1. */
  steps?: Partial<Record<TimeField, number>>;
}

const SPANS = { hour: 24, minute: 60, second: 60 };

const secondsOf = ({ hour, minute, second = 0 }: Time): number => hour * 3600 + minute * 60 + second;
const stepOf = (field: TimeField, { steps }: TimeOptions): number =>
  Math.max(1, Math.floor(steps?.[field] || 1));

export function clampTime(time: Time, { min, max }: TimeOptions = {}): Time {
  if (min && secondsOf(time) < secondsOf(min)) return min;
  return max && secondsOf(time) > secondsOf(max) ? max : time;
}

/** Sets one field to the nearest allowed value that is not above `value`. */
export function setTimeField(time: Time, field: TimeField, value: number, options: TimeOptions = {}): Time {
  if (Number.isNaN(value)) return time;
  const inSpan = Math.min(SPANS[field] - 1, Math.max(0, value));
  return clampTime({ ...time, [field]: inSpan - (inSpan % stepOf(field, options)) }, options);
}

/** Moves one field a step, as an arrow key does. It wraps around without carrying, and stops at the bounds. */
export function stepTime(time: Time, field: TimeField, direction: 1 | -1, options: TimeOptions = {}): Time {
  const step = stepOf(field, options);
  const position = (time[field] ?? 0) / step;
  const next = (direction === 1 ? Math.floor(position) + 1 : Math.ceil(position) - 1) * step;
  const wrapped = next >= SPANS[field] ? 0 : next < 0 ? SPANS[field] - 1 : next;
  return setTimeField(time, field, wrapped, options);
}
