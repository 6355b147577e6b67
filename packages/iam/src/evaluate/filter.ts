import { readOperand, toOperand, type Operand } from '../rules/fields.js';
import type { Condition, Environment } from '../rules/model.js';
import { testFor, type Operator } from '../rules/operators.js';
import { applicablePermissions, applicableRules, type RuleSet } from './applicable.js';

export interface FilterComparison {
  left: Operand;
  operator: Operator;
  right: Operand;
}

/** What is left of the rules once all that is known has been filled in. `true` is every record. */
export type Filter = boolean | { all: Filter[] } | { any: Filter[] } | { not: Filter } | FilterComparison;

function all(parts: Filter[]): Filter {
  if (parts.includes(false)) return false;
  const open = parts.flatMap((part) => (typeof part === 'boolean' ? [] : 'all' in part ? part.all : [part]));
  return open.length > 1 ? { all: open } : (open[0] ?? true);
}

function any(parts: Filter[]): Filter {
  if (parts.includes(true)) return true;
  const open = parts.flatMap((part) => (typeof part === 'boolean' ? [] : 'any' in part ? part.any : [part]));
  return open.length > 1 ? { any: open } : (open[0] ?? false);
}

function not(filter: Filter): Filter {
  if (typeof filter === 'boolean') return !filter;
  return 'not' in filter ? filter.not : { not: filter };
}

/**
 * Reduces the rules for one action and resource type to a single condition on the record.
 * Without an `environment`, its fields stay open too.
 */
export function reduceRules(rules: RuleSet, action: string, type: string, environment?: Environment): Filter {
  const { subject, scope } = rules;
  const known = { subject, scope, action, resource: { type }, environment };

  const isOpen = (field: string): boolean =>
    field.startsWith('resource.')
      ? field !== 'resource.type'
      : !environment && field.startsWith('environment.');
  const fill = (operand: Operand): Operand =>
    'field' in operand && isOpen(operand.field) ? operand : { value: readOperand(operand, known) };

  function fold(condition: Condition | undefined): Filter {
    if (!condition) return true;
    if ('all' in condition) return all(condition.all.map(fold));
    if ('any' in condition) return any(condition.any.map(fold));
    if ('none' in condition) return not(any(condition.none.map(fold)));
    const { operator } = condition;
    const test = testFor(operator);
    const left = fill({ field: condition.field });
    const right = fill(operator.endsWith('exists') ? { value: undefined } : toOperand(condition.value));
    return 'value' in left && 'value' in right ? test(left.value, right.value) : { left, operator, right };
  }

  const allows = rules.roles.flatMap((role) =>
    applicablePermissions(role, action, type, scope).map(({ conditions }) => fold(conditions)),
  );
  const denies: Filter[] = [];
  for (const policy of rules.policies) {
    let policyDenies: Filter = false;
    for (const rule of applicableRules(policy, action, type, subject).reverse()) {
      const matches = fold(rule.conditions);
      if (rule.effect === 'allow') {
        // An allow that an earlier deny outranks needs no exception: that deny wins overall.
        allows.push(matches);
        policyDenies = all([not(matches), policyDenies]);
      } else {
        policyDenies = any([matches, policyDenies]);
      }
    }
    denies.push(policyDenies);
  }
  return all([any(allows), not(any(denies))]);
}

export function readsAttributes(filter: Filter): boolean {
  if (typeof filter === 'boolean') return false;
  if ('all' in filter) return filter.all.some(readsAttributes);
  if ('any' in filter) return filter.any.some(readsAttributes);
  if ('not' in filter) return readsAttributes(filter.not);
  return [filter.left, filter.right].some((side) => 'field' in side && side.field !== 'resource.id');
}
