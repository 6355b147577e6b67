import type { Condition, Policy } from '@duckboard/iam';
import { z } from 'zod';
import type { Policy as PolicyRow } from '../platform/database/database.js';
import { Id, Label } from '../platform/http/fields.js';
import { GRANT_ACTIONS, ITEM_KINDS } from './permissions.js';
import { OUTSIDE_RESTRICTED_FOLDERS } from './roles.js';

/** Tags are compared without regard to case, so `Confidential` cannot slip past a rule on `confidential`. */
export const Tag = Label.normalize('NFKC').toLowerCase().max(50);

const matches = z.boolean().default(true);

/** One line of the policy form. With `matches: false` it holds for everyone and everything else. */
export const PolicyCondition = z.discriminatedUnion('type', [
  z.object({ type: z.literal('tag'), matches, tag: Tag }),
  z.object({ type: z.literal('folder'), matches, folderId: Id }),
  z.object({ type: z.literal('creator'), matches }),
  z.object({ type: z.literal('role'), matches, role: Label }),
  z.object({ type: z.literal('group'), matches, groupId: Id }),
  z.object({ type: z.literal('member'), matches, userId: Id }),
  z.object({ type: z.literal('twoFactor'), matches }),
]);
export type PolicyCondition = z.infer<typeof PolicyCondition>;

function test(condition: PolicyCondition): Condition {
  switch (condition.type) {
    case 'tag':
      // In a list, because a lone value that starts with `$` would be read as a path.
      return { field: 'resource.attributes.tags', operator: 'intersects', value: [condition.tag] };
    case 'folder':
      return { field: 'resource.attributes.path', operator: 'contains', value: condition.folderId };
    case 'creator':
      return { field: 'resource.attributes.createdById', operator: 'eq', value: '$subject.id' };
    case 'role':
      return { field: 'subject.attributes.role', operator: 'in', value: [condition.role] };
    case 'group':
      return { field: 'subject.attributes.groups', operator: 'contains', value: condition.groupId };
    case 'member':
      return { field: 'subject.id', operator: 'eq', value: condition.userId };
    case 'twoFactor':
      return { field: 'subject.attributes.twoFactor', operator: 'eq', value: true };
  }
}

// Only a grant opens a restricted folder, and a visitor with a link never gains from a policy.
const ALLOW_LIMITS: Condition[] = [
  OUTSIDE_RESTRICTED_FOLDERS,
  { field: 'subject.attributes.role', operator: 'exists' },
];

export function toEnginePolicy({ id, name, effect, actions, kinds, conditions }: PolicyRow): Policy {
  const tests = (conditions as PolicyCondition[]).map((line) =>
    line.matches ? test(line) : { none: [test(line)] },
  );
  const all = effect === 'allow' ? [...tests, ...ALLOW_LIMITS] : tests;
  const rule = {
    id,
    effect,
    priority: 0,
    actions,
    resources: kinds,
    ...(all.length > 0 && { conditions: { all } }),
  };
  return { id, name, algorithm: 'deny-overrides', rules: [rule] };
}

/** Grants are data on the subject, so one rule a level serves any number of them. */
export const GRANTS_POLICY: Policy = {
  id: 'grants',
  name: 'Grants',
  algorithm: 'allow-overrides',
  rules: Object.entries(GRANT_ACTIONS).map(([level, actions]) => ({
    id: level,
    effect: 'allow',
    priority: 0,
    actions,
    resources: [...ITEM_KINDS],
    conditions: {
      all: [
        {
          field: 'resource.attributes.grantPath',
          operator: 'intersects',
          value: `$subject.attributes.grants.${level}`,
        },
      ],
    },
  })),
};
