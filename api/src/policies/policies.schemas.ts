import { z } from 'zod';
import { ITEM_ACTIONS, ITEM_KINDS } from '../access/permissions.js';
import { PolicyCondition } from '../access/policies.js';
import { Label } from '../platform/http/fields.js';

export const SavePolicy = z.object({
  name: Label,
  /** A deny beats every role, grant and allow. */
  effect: z.enum(['allow', 'deny']),
  actions: z.array(z.enum(ITEM_ACTIONS)).min(1).max(ITEM_ACTIONS.length),
  kinds: z
    .array(z.enum(ITEM_KINDS))
    .min(1)
    .max(ITEM_KINDS.length)
    .default([...ITEM_KINDS]),
  /** The policy applies when all of them hold. */
  conditions: z.array(PolicyCondition).max(20).default([]),
  enabled: z.boolean().default(true),
});
export type SavePolicy = z.infer<typeof SavePolicy>;

export interface Policy extends SavePolicy {
  id: string;
}
