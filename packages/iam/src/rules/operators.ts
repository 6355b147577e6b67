import type { Scalar } from './model.js';
import { compilePattern } from './pattern.js';

type Test = (left: unknown, right: unknown) => boolean;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
const has = (list: readonly unknown[], value: unknown): boolean => isScalar(value) && list.includes(value);

const onText =
  (test: (left: string, right: string) => boolean): Test =>
  (left, right) =>
    typeof left === 'string' && typeof right === 'string' && test(left, right);

/** By code point, as PostgreSQL's "C" collation sorts. JavaScript's `<` sorts by UTF-16 unit. */
function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** NaN, which fails every comparison, when the two have no order. */
function order(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') return compareText(left, right);
  if (typeof left === 'number' && typeof right === 'number' && isScalar(left) && isScalar(right)) {
    return left - right;
  }
  return NaN;
}

const eq: Test = (left, right) => left === right && isScalar(left);
const intersects: Test = (left, right) => isList(left) && isList(right) && left.some((x) => has(right, x));
const subsetOf: Test = (left, right) => isList(left) && isList(right) && left.every((x) => has(right, x));
const isIn: Test = (left, right) =>
  isList(left) ? intersects(left, right) : isList(right) && has(right, left);
const containsText = onText((left, right) => left.includes(right));
const contains: Test = (left, right) => (isList(left) ? has(left, right) : containsText(left, right));

/** A missing value, or one of the wrong type, fails every positive test and so passes its negation. */
const OPERATORS = {
  eq,
  neq: (left, right) => !eq(left, right),
  gt: (left, right) => order(left, right) > 0,
  gte: (left, right) => order(left, right) >= 0,
  lt: (left, right) => order(left, right) < 0,
  lte: (left, right) => order(left, right) <= 0,
  in: isIn,
  nin: (left, right) => !isIn(left, right),
  contains,
  not_contains: (left, right) => !contains(left, right),
  starts_with: onText((left, right) => left.startsWith(right)),
  ends_with: onText((left, right) => left.endsWith(right)),
  matches: onText((left, right) => compilePattern(right).matcher(left).find()),
  exists: (left) => left != null,
  not_exists: (left) => left == null,
  subset_of: subsetOf,
  superset_of: (left, right) => subsetOf(right, left),
  intersects,
} satisfies Record<string, Test>;

export type Operator = keyof typeof OPERATORS;

export function isOperator(name: unknown): name is Operator {
  return typeof name === 'string' && Object.hasOwn(OPERATORS, name);
}

export function testFor(operator: Operator): Test {
  if (!isOperator(operator)) throw new TypeError(`"${String(operator)}" is not an operator`);
  return OPERATORS[operator];
}
