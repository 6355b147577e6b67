import { readPath, type Operand } from '../rules/fields.js';
import type { Environment, Resource } from '../rules/model.js';
import { isScalar, testFor } from '../rules/operators.js';
import type { Filter, FilterComparison } from './filter.js';

export type Check = (resource: Resource, environment: Environment | undefined) => boolean;
type Reader = (resource: Resource, environment: Environment | undefined) => unknown;

/** The name in `resource.attributes.name`, the commonest field, which gets its own short path. */
function plainAttribute(operand: Operand): string | undefined {
  return 'field' in operand ? /^resource\.attributes\.([^.]+)$/.exec(operand.field)?.[1] : undefined;
}

function compileOperand(operand: Operand): Reader {
  if ('value' in operand) {
    const { value } = operand;
    return () => value;
  }
  const name = plainAttribute(operand);
  if (name) return (resource) => resource.attributes?.[name];
  const [root, ...keys] = operand.field.split('.');
  return root === 'resource' ? (resource) => readPath(resource, keys) : (_, env) => readPath(env, keys);
}

function compileComparison({ left, operator, right }: FilterComparison): Check {
  const name = plainAttribute(left);
  if (name && operator === 'eq' && 'value' in right && isScalar(right.value)) {
    const { value } = right;
    return (resource) => resource.attributes?.[name] === value;
  }
  const test = testFor(operator);
  const readLeft = compileOperand(left);
  const readRight = compileOperand(right);
  return (resource, environment) => test(readLeft(resource, environment), readRight(resource, environment));
}

/** `all` stops at the first false, `any` at the first true. */
function compileGroup(parts: Filter[], stopAt: boolean): Check {
  const checks = parts.map(compile);
  return (resource, environment) => {
    for (const check of checks) if (check(resource, environment) === stopAt) return stopAt;
    return !stopAt;
  };
}

export function compile(filter: Filter): Check {
  if (typeof filter === 'boolean') return () => filter;
  if ('all' in filter) return compileGroup(filter.all, false);
  if ('any' in filter) return compileGroup(filter.any, true);
  if (!('not' in filter)) return compileComparison(filter);
  const check = compile(filter.not);
  return (resource, environment) => !check(resource, environment);
}
