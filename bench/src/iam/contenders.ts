import { createMongoAbility, subject } from '@casl/ability';
import { Engine, MemoryAdapter, when } from '@duckboard/iam';
import { newEnforcer, newModelFromString } from 'casbin';
import { USER, type Grant, type Question } from './workload.js';

/**
 * Answers every question, writing 1 or 0. Each library has its own loop over inputs prepared in its own
 * shape, so that none pays for conversion or shares a call site with another.
 */
export type Contender = (answers: Uint8Array) => void;

export async function duckboard(grants: Grant[], questions: Question[]): Promise<Contender> {
  const owns = when('resource.attributes.ownerId', 'eq', '$subject.id');
  const permissions = grants.map(({ action, type, ownOnly }) => ({
    action,
    resource: type,
    ...(ownOnly && { conditions: owns }),
  }));
  const adapter = new MemoryAdapter({
    roles: [{ id: 'member', name: 'Member', permissions }],
    assignments: { [USER]: ['member'] },
  });
  const access = await new Engine({ adapter, mode: 'production' }).forSubject(USER);
  const inputs = questions.map(({ action, type, ownerId }) => ({
    action,
    resource: { type, attributes: { ownerId } },
  }));
  return (answers) => {
    let index = 0;
    for (const { action, resource } of inputs) answers[index++] = +access.can(action, resource);
  };
}

export function casl(grants: Grant[], questions: Question[]): Contender {
  const ability = createMongoAbility(
    grants.map(({ action, type, ownOnly }) => ({
      action,
      subject: type,
      ...(ownOnly && { conditions: { ownerId: USER } }),
    })),
  );
  // A bare type name is CASL's quickest form, and is enough when no rule has a condition.
  const needsRecord = grants.some(({ ownOnly }) => ownOnly);
  const inputs = questions.map(({ action, type, ownerId }) => ({
    action,
    resource: needsRecord ? subject(type, { ownerId }) : type,
  }));
  return (answers) => {
    let index = 0;
    for (const { action, resource } of inputs) answers[index++] = +ability.can(action, resource);
  };
}

const CASBIN_MODEL = `
[request_definition]
r = sub, type, act, owner
[policy_definition]
p = sub, type, act, reach
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.type == p.type && r.act == p.act && g(r.sub, p.sub) && (p.reach == "any" || r.owner == r.sub)
`;

export async function casbin(grants: Grant[], questions: Question[]): Promise<Contender> {
  const enforcer = await newEnforcer(newModelFromString(CASBIN_MODEL));
  await enforcer.addPolicies(
    grants.map(({ action, type, ownOnly }) => ['member', type, action, ownOnly ? 'own' : 'any']),
  );
  await enforcer.addGroupingPolicy(USER, 'member');
  return (answers) => {
    let index = 0;
    for (const { action, type, ownerId } of questions)
      answers[index++] = +enforcer.enforceSync(USER, type, action, ownerId);
  };
}
