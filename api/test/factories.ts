import { generateTotp } from '@duckboard/security';
import { Caller, ok } from './caller.js';

export const PASSWORD = 'quiet harbour lantern';

export type Person = Caller & { id: string; email: string };

let people = 0;

export function bearer(url: string, token: string) {
  return new Caller(url, { authorization: `Bearer ${token}` });
}

export async function signUp({ url }: { url: string }, name = 'Someone'): Promise<Person> {
  const email = `person${++people}@example.com`;
  const { accessToken, user } = await ok(
    new Caller(url).post('/auth/signup', { email, name, password: PASSWORD }),
  );
  return Object.assign(bearer(url, accessToken), { id: user.id, email });
}

export async function enableTwoFactor(person: Caller) {
  const { secret } = await ok(person.post('/auth/2fa/setup', { password: PASSWORD }));
  const { recoveryCodes } = await ok(person.post('/auth/2fa/confirm', { code: generateTotp(secret) }));
  // Confirming used up the present code, and the next one is accepted early.
  return { secret, recoveryCodes, nextCode: generateTotp(secret, { now: Date.now() + 30_000 }) };
}

export function tomorrow(days = 1) {
  return new Date(Date.now() + days * 86_400_000).toISOString();
}

/** A workspace, with shorthands that act as its owner. */
export async function createTeam(app: { url: string }, founder?: Person) {
  const owner = founder ?? (await signUp(app, 'Owner'));
  const { id } = await ok(owner.post('/workspaces', { name: 'Team' }));
  const path = `/workspaces/${id}`;
  return {
    id,
    path,
    owner,
    async join(role: string, joiner?: Person) {
      const person = joiner ?? (await signUp(app, `The ${role}`));
      const { token } = await ok(owner.post(`${path}/invites`, { email: person.email, role }));
      await ok(person.post('/invites/accept', { token }));
      return person;
    },
    folder: (name: string, parent?: { id: string }) =>
      ok(owner.post(`${path}/folders`, { name, parentId: parent?.id })),
    document: (name: string, content = '', parent?: { id: string }) =>
      ok(owner.post(`${path}/documents`, { name, content, parentId: parent?.id })),
    file: (name: string, content: string | Uint8Array, parent?: { id: string }) =>
      ok(owner.upload(`${path}/files${parent ? `?parentId=${parent.id}` : ''}`, name, content)),
    grant: (item: { id: string }, person: Person, level: string, expiresAt?: string) =>
      ok(owner.put(`/items/${item.id}/grants`, { userId: person.id, level, expiresAt })),
    restrict: (folder: { id: string }) =>
      ok(owner.put(`/items/${folder.id}/restriction`, { restricted: true })),
    tag: (item: { id: string }, ...tags: string[]) => ok(owner.patch(`/items/${item.id}`, { tags })),
    policy: (effect: string, actions: string[], ...conditions: object[]) =>
      ok(owner.post(`${path}/policies`, { name: `${effect} ${actions}`, effect, actions, conditions })),
    role: (name: string, permissions: string[], inherits: string[] = []) =>
      ok(owner.post(`${path}/roles`, { name, permissions, inherits })),
    actions: async (): Promise<string[]> =>
      (await ok(owner.get(`${path}/audit?limit=1000`))).items.map((entry: any) => entry.action).reverse(),
  };
}

export type Team = Awaited<ReturnType<typeof createTeam>>;
