import type { Operator } from '../rules/operators.js';

export type ScalarType = 'text' | 'number' | 'boolean';

export interface Column {
  /** A trusted SQL expression, such as `i.tags`. It is never taken from a rule. */
  sql: string;
  type: ScalarType | 'text[]';
}

/** One side of a comparison. `sql` binds a value only when it is called, so no parameter is left over. */
export type Term =
  | { kind: 'missing' }
  | { kind: 'scalar'; type: ScalarType; sql(): string }
  | {
      kind: 'list';
      /** Whether the list can hold an element of this type, and whether it holds nothing else. */
      holds(type: ScalarType): 'none' | 'some' | 'all';
      sql(type: ScalarType): string;
    };

const ORDER = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
const NEVER = 'FALSE';

function member(item: Term, list: Term): string {
  if (item.kind !== 'scalar' || list.kind !== 'list' || list.holds(item.type) === 'none') return NEVER;
  return `${item.sql()} = ANY(${list.sql(item.type)})`;
}

function overlap(left: Term, right: Term): string {
  if (left.kind !== 'list' || right.kind !== 'list') return NEVER;
  if (left.holds('text') === 'none' || right.holds('text') === 'none') return NEVER;
  return `${left.sql('text')} && ${right.sql('text')}`;
}

function subset(part: Term, whole: Term): string {
  if (part.kind !== 'list' || whole.kind !== 'list' || part.holds('text') !== 'all') return NEVER;
  return `${whole.sql('text')} @> ${part.sql('text')}`;
}

function onText(left: Term, right: Term, write: (left: string, right: string) => string): string {
  if (left.kind !== 'scalar' || right.kind !== 'scalar') return NEVER;
  return left.type === 'text' && right.type === 'text' ? write(left.sql(), right.sql()) : NEVER;
}

function contains(left: Term, right: Term): string {
  if (left.kind !== 'list') return onText(left, right, (a, b) => `strpos(${a}, ${b}) > 0`);
  // `@>` can use a GIN index where `= ANY` cannot.
  if (right.kind === 'scalar' && right.type === 'text') return `${left.sql('text')} @> ARRAY[${right.sql()}]`;
  return member(right, left);
}

/** SQL's NULL means "not matched" here, so plain NOT would lose the rows that have one. */
export const negate = (sql: string): string => (sql === NEVER ? 'TRUE' : `(${sql}) IS NOT TRUE`);

export function writeComparison(left: Term, operator: Operator, right: Term): string {
  const alike = left.kind === 'scalar' && right.kind === 'scalar' && left.type === right.type;
  switch (operator) {
    case 'eq':
      return alike ? `${left.sql()} = ${right.sql()}` : NEVER;
    case 'gt':
    case 'gte':
    case 'lt':
    case 'lte':
      if (!alike || left.type === 'boolean') return NEVER;
      return `${left.sql()} ${ORDER[operator]} ${right.sql()}${left.type === 'text' ? ' COLLATE "C"' : ''}`;
    case 'in':
      return left.kind === 'list' ? overlap(left, right) : member(left, right);
    case 'contains':
      return contains(left, right);
    case 'starts_with':
      return onText(left, right, (a, b) => `starts_with(${a}, ${b})`);
    case 'ends_with':
      return onText(left, right, (a, b) => `right(${a}, length(${b})) = ${b}`);
    case 'matches':
      return onText(left, right, (a, b) => `${a} ~ ${b} COLLATE "C"`);
    case 'exists':
      return left.kind === 'missing' ? NEVER : `${left.sql('text')} IS NOT NULL`;
    case 'subset_of':
      return subset(left, right);
    case 'superset_of':
      return subset(right, left);
    case 'intersects':
      return overlap(left, right);
    case 'neq':
      return negate(writeComparison(left, 'eq', right));
    case 'nin':
      return negate(writeComparison(left, 'in', right));
    case 'not_contains':
      return negate(contains(left, right));
    case 'not_exists':
      return negate(writeComparison(left, 'exists', right));
  }
}
