import { readOperand, toOperand } from '../rules/fields.js';
import type {
  Comparison,
  Condition,
  Effect,
  Environment,
  Permission,
  Resource,
  Subject,
} from '../rules/model.js';
import { testFor } from '../rules/operators.js';
import { applicablePermissions, applicableRules, type RuleSet } from './applicable.js';

export interface Decision {
  allowed: boolean;
  effect: Effect;
  reason: string;
  /** Ids of what decided: a role, or a policy and its rule. None when nothing matched. */
  role?: string;
  policy?: string;
  rule?: string;
  /** Milliseconds spent deciding. */
  duration: number;
  timestamp: number;
}

export type ConditionTrace =
  | (Comparison & { matched: boolean; actual: unknown; expected: unknown })
  | { group: 'all' | 'any' | 'none'; matched: boolean; children: ConditionTrace[] };

interface Match {
  matched: boolean;
  conditions?: ConditionTrace;
}

export interface PermissionTrace extends Match {
  role: string;
  permission: Permission;
}

export interface RuleTrace extends Match {
  rule: string;
  effect: Effect;
}

export interface PolicyTrace {
  policy: string;
  effect: Effect | 'abstain';
  /** The rule that decided for this policy. */
  rule?: string;
  /** Its rules for this action and resource type, strongest first. */
  rules: RuleTrace[];
}

export interface Explanation {
  decision: Decision;
  subject: Subject;
  /** Each permission of the subject's roles that covers this action and resource type. */
  permissions: PermissionTrace[];
  policies: PolicyTrace[];
}

type Verdict = Pick<Decision, 'allowed' | 'reason' | 'role' | 'policy' | 'rule'>;

function traceCondition(condition: Condition, request: object): ConditionTrace {
  if ('field' in condition) {
    const actual = readOperand({ field: condition.field }, request);
    const expected = readOperand(toOperand(condition.value), request);
    return { ...condition, actual, expected, matched: testFor(condition.operator)(actual, expected) };
  }
  const trace = (parts: readonly Condition[]): ConditionTrace[] =>
    parts.map((c) => traceCondition(c, request));
  if ('all' in condition) {
    const children = trace(condition.all);
    return { group: 'all', children, matched: children.every(({ matched }) => matched) };
  }
  const group = 'any' in condition ? 'any' : 'none';
  const children = trace('any' in condition ? condition.any : condition.none);
  const some = children.some(({ matched }) => matched);
  return { group, children, matched: group === 'any' ? some : !some };
}

function match(condition: Condition | undefined, request: object): Match {
  if (!condition) return { matched: true };
  const conditions = traceCondition(condition, request);
  return { matched: conditions.matched, conditions };
}

function weigh(permissions: PermissionTrace[], policies: PolicyTrace[]): Verdict {
  const byPolicy = ({ policy, rule }: PolicyTrace, allowed: boolean): Verdict => {
    const reason = `${allowed ? 'Allowed' : 'Denied'} by rule "${rule}" of policy "${policy}"`;
    return { allowed, reason, policy, rule };
  };
  const veto = policies.find(({ effect }) => effect !== 'allow' && effect !== 'abstain');
  if (veto) return byPolicy(veto, false);
  const role = permissions.find(({ matched }) => matched)?.role;
  if (role !== undefined) return { allowed: true, reason: `Allowed by role "${role}"`, role };
  const consent = policies.find(({ effect }) => effect === 'allow');
  return consent ? byPolicy(consent, true) : { allowed: false, reason: 'No role or policy allows this' };
}

function toDecision(verdict: Verdict, duration: number): Decision {
  return { ...verdict, effect: verdict.allowed ? 'allow' : 'deny', duration, timestamp: Date.now() };
}

export const denial = (reason: string): Decision => toDecision({ allowed: false, reason }, 0);

export function failure(error: unknown): Decision {
  return denial(`Deciding failed: ${error instanceof Error ? error.message : String(error)}`);
}

/** Walks the rules as written, recording every step. */
export function explain(
  rules: RuleSet,
  action: string,
  resource: Resource,
  environment?: Environment,
): Explanation {
  const started = performance.now();
  const { subject, scope } = rules;
  const request = { subject, scope, action, resource, environment };

  const permissions = rules.roles.flatMap((role) =>
    applicablePermissions(role, action, resource.type, scope).map((permission) => ({
      role: role.id,
      permission,
      ...match(permission.conditions, request),
    })),
  );
  const policies = rules.policies.map((policy): PolicyTrace => {
    const traces = applicableRules(policy, action, resource.type, subject).map((rule) => ({
      rule: rule.id,
      effect: rule.effect,
      ...match(rule.conditions, request),
    }));
    const winner = traces.find(({ matched }) => matched);
    return { policy: policy.id, effect: winner?.effect ?? 'abstain', rule: winner?.rule, rules: traces };
  });
  const decision = toDecision(weigh(permissions, policies), performance.now() - started);
  return { decision, subject, permissions, policies };
}
