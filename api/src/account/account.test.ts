import { beforeAll, expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { names, ok, outcome } from '../../test/caller.js';
import { bearer, createTeam, PASSWORD, signUp, tomorrow, type Person } from '../../test/factories.js';

const app = useApp();
let admin: Person;
beforeAll(async () => void (admin = await signUp(app)));

const signIn = (email: string, password = PASSWORD) =>
  app.anonymous.post('/auth/signin', { email, password });
const secondDevice = async ({ email }: Person) => bearer(app.url, (await ok(signIn(email))).accessToken);
const keyOf = (person: Person, ...permissions: string[]) =>
  ok(person.post('/account/api-keys', { name: 'Script', permissions, expiresAt: tomorrow() }));

test('lists devices, and ends a revoked one on its next request', async () => {
  const person = await signUp(app);
  const phone = await secondDevice(person);
  const { id } = (await ok(person.get('/account/devices'))).items.find((device: any) => !device.current);
  expect(await outcome(admin.delete(`/account/devices/${id}`))).toBe('404 NOT_FOUND');
  await ok(person.delete(`/account/devices/${id}`));
  expect([await outcome(phone.get('/account')), await outcome(person.get('/account'))]).toEqual([
    '401 AUTH_REQUIRED',
    '200',
  ]);
});

test('signs other devices out when the password changes', async () => {
  const person = await signUp(app);
  const phone = await secondDevice(person);
  await ok(person.put('/account/password', { currentPassword: PASSWORD, password: 'another quiet harbour' }));
  expect(await outcome(phone.get('/account'))).toBe('401 AUTH_REQUIRED');
  expect(await outcome(signIn(person.email))).toBe('401 INVALID_CREDENTIALS');
  expect(await outcome(signIn(person.email, 'another quiet harbour'))).toBe('200');
});

test('changes the address only with the password, and only to a free one', async () => {
  const person = await signUp(app);
  const change = (email: string, password = PASSWORD) =>
    outcome(person.put('/account/email', { email, password }));
  expect(await change('moved@example.com', 'nope')).toBe('403 WRONG_PASSWORD');
  expect(await change(admin.email)).toBe('409 EMAIL_TAKEN');
  expect(await change('Moved@example.com')).toBe('200');
  expect(await outcome(signIn('moved@example.com'))).toBe('200');
});

test("holds an API key to its list and to its owner's present rights", async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const document = await team.document('Plan');
  await team.file('a.txt', 'a');
  const key = bearer(app.url, (await keyOf(editor, 'document:read', 'document:update', 'audit:read')).key);
  const save = (baseVersion: number) =>
    outcome(key.put(`/documents/${document.id}`, { content: `v${baseVersion}`, baseVersion }));

  expect(await names(key.get(`${team.path}/items`))).toEqual(['Plan']);
  expect(await save(1)).toBe('200');
  for (const refused of [
    key.delete(`/items/${document.id}`),
    key.get(`${team.path}/audit`),
    key.get('/account/api-keys'),
    key.delete(`${team.path}/members/${editor.id}`),
  ]) {
    expect(await outcome(refused)).toBe('403 FORBIDDEN');
  }
  await ok(team.owner.patch(`${team.path}/members/${editor.id}`, { role: 'viewer' }));
  expect(await save(2)).toBe('403 FORBIDDEN');
});

test('shows a key once, stores it hashed, notes its use, and ends it on expiry or revocation', async () => {
  const person = await signUp(app);
  const [first, second] = [await keyOf(person, 'file:read'), await keyOf(person, 'file:read')];
  await ok(bearer(app.url, second.key).get('/account'));
  const { items } = await ok(person.get('/account/api-keys'));
  expect(items.map((key: any) => key.lastUsedAt !== null)).toEqual([true, false]);
  expect(
    JSON.stringify([items, await app.db.apiKey.findMany(), await app.db.auditEntry.findMany()]),
  ).not.toContain(first.key);

  await app.db.apiKey.update({ where: { id: first.id }, data: { expiresAt: new Date() } });
  await ok(person.delete(`/account/api-keys/${second.id}`));
  for (const { key } of [first, second])
    expect(await outcome(bearer(app.url, key).get('/account'))).toBe('401 AUTH_REQUIRED');
});

test('shuts out a disabled user, with their keys, on the very next request', async () => {
  const person = await signUp(app);
  const key = bearer(app.url, (await keyOf(person, 'file:read')).key);
  await ok(admin.patch(`/instance/users/${person.id}`, { disabled: true }));
  for (const caller of [person, key]) expect(await outcome(caller.get('/account'))).toBe('401 AUTH_REQUIRED');
  expect(await outcome(signIn(person.email))).toBe('401 INVALID_CREDENTIALS');
  expect(await outcome(admin.patch(`/instance/users/${admin.id}`, { disabled: true }))).toBe(
    '409 OWN_ACCOUNT',
  );
});

test('lets an administrator hand over a reset link', async () => {
  const person = await signUp(app);
  const { url } = await ok(admin.post(`/instance/users/${person.id}/reset-link`));
  await ok(
    app.anonymous.post('/auth/password/reset', {
      token: url.split('/').pop(),
      password: 'another quiet harbour',
    }),
  );
  expect(await outcome(signIn(person.email, 'another quiet harbour'))).toBe('200');
});

test("keeps a deleted user's entries verifying, and will not delete a sole owner", async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  await ok(editor.post(`${team.path}/documents`, { name: 'Theirs' }));
  expect(await outcome(admin.delete(`/instance/users/${team.owner.id}`))).toBe('409 SOLE_OWNER');
  await ok(admin.delete(`/instance/users/${editor.id}`));

  expect((await ok(team.owner.get(`${team.path}/audit?actorId=${editor.id}`))).items).toHaveLength(2);
  expect((await ok(team.owner.get(`${team.path}/audit/verify`))).valid).toBe(true);
  expect((await ok(admin.get('/instance/audit/verify'))).valid).toBe(true);
  expect(await names(team.owner.get(`${team.path}/items`))).toEqual(['Theirs']);
});
