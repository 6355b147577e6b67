import type { Filter } from '../evaluate/filter.js';
import type { Operand } from '../rules/fields.js';
import { isScalar, testFor } from '../rules/operators.js';
import { negate, writeComparison, type Column, type ScalarType, type Term } from './comparison.js';

export type { Column };

export interface SqlOptions {
  /** By `id` or attribute name (`a.b` when nested). An attribute with no column counts as missing. */
  columns: Readonly<Record<string, Column>>;
  /** The number of the first `$n`, for a query that has parameters of its own. */
  firstParameter?: number;
}

export interface Sql {
  /** For a WHERE clause. It may be NULL for a refused row, so negate it with `IS NOT TRUE`. */
  text: string;
  values: unknown[];
}

const CASTS = { text: 'text', number: 'float8', boolean: 'boolean' };

function typeOf(value: unknown): ScalarType | undefined {
  if (!isScalar(value)) return undefined;
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

function columnTerm({ sql, type }: Column): Term {
  const wrapped = (): string => (/^[\w."]+$/.test(sql) ? sql : `(${sql})`);
  if (type !== 'text[]') return { kind: 'scalar', type, sql: wrapped };
  return { kind: 'list', holds: (element) => (element === 'text' ? 'all' : 'none'), sql: wrapped };
}

function valueTerm(value: unknown, bind: (value: unknown) => string): Term {
  const type = typeOf(value);
  if (type) return { kind: 'scalar', type, sql: () => `${bind(value)}::${CASTS[type]}` };
  if (!Array.isArray(value)) return { kind: 'missing' };
  const only = (element: ScalarType): unknown[] => value.filter((item) => typeOf(item) === element);
  return {
    kind: 'list',
    holds(element) {
      const { length } = only(element);
      return length === value.length ? 'all' : length > 0 ? 'some' : 'none';
    },
    sql: (element) => `${bind(only(element))}::${CASTS[element]}[]`,
  };
}

/** `resource.attributes.id` keeps its prefix, as `id` is the record's own id. */
function columnName(field: string): string {
  return field.replace(field === 'resource.attributes.id' ? 'resource.' : /^resource\.(attributes\.)?/, '');
}

/** Writes a filter as a PostgreSQL condition. Every value from a rule or a subject becomes a parameter. */
export function toSql(filter: Filter, { columns, firstParameter = 1 }: SqlOptions): Sql {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${firstParameter + values.push(value) - 1}`;

  function resolve(operand: Operand): Column | { value: unknown } {
    if ('value' in operand) return operand;
    const name = columnName(operand.field);
    return (Object.hasOwn(columns, name) && columns[name]) || { value: undefined };
  }
  const toTerm = (side: Column | { value: unknown }): Term =>
    'value' in side ? valueTerm(side.value, bind) : columnTerm(side);

  function write(node: Filter): string {
    if (typeof node === 'boolean') return node ? 'TRUE' : 'FALSE';
    if ('all' in node) return `(${node.all.map(write).join(' AND ') || 'TRUE'})`;
    if ('any' in node) return `(${node.any.map(write).join(' OR ') || 'FALSE'})`;
    if ('not' in node) return negate(write(node.not));
    const left = resolve(node.left);
    const right = resolve(node.right);
    if ('value' in left && 'value' in right) return write(testFor(node.operator)(left.value, right.value));
    return writeComparison(toTerm(left), node.operator, toTerm(right));
  }

  return { text: `(${write(filter)})`, values };
}
