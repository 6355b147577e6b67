import type { PolicyCondition } from '../access/policies.js';
import type { Policy, Transaction } from '../platform/database/database.js';

type Reference = Partial<Extract<PolicyCondition, { type: 'role' | 'group' }>>;

/** A policy that names this role or group, if there is one. */
export function policyNaming(
  tx: Transaction,
  workspaceId: string,
  reference: Reference,
): Promise<Policy | null> {
  return tx.policy.findFirst({ where: { workspaceId, conditions: { array_contains: [reference] } } });
}
