import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { ok, outcome } from '../../test/caller.js';
import { createTeam, enableTwoFactor, PASSWORD, signUp, type Person } from '../../test/factories.js';
import { useMailbox } from '../../test/mailbox.js';

const mailbox = useMailbox();
const app = useApp(() => ({ SMTP_URL: mailbox.url() }));

const signIn = ({ email }: Person, password = PASSWORD) =>
  app.anonymous.post('/auth/signin', { email, password });
const answer = (challenge: string, code: string) =>
  app.anonymous.post('/auth/signin/2fa', { challenge, code });
const withCode = async (person: Person, code: string) =>
  outcome(answer((await ok(signIn(person))).challenge, code));

test('leaves the password working when set-up is abandoned, and keeps the secret encrypted', async () => {
  const person = await signUp(app);
  expect(await outcome(person.post('/auth/2fa/setup', { password: 'nope' }))).toBe('403 WRONG_PASSWORD');
  const { secret, uri, qrCode } = await ok(person.post('/auth/2fa/setup', { password: PASSWORD }));
  expect(uri).toContain(secret);
  expect(qrCode).toMatch(/^data:image\/png/);
  expect(await outcome(person.post('/auth/2fa/confirm', { code: 'abcdef' }))).toBe('400 WRONG_CODE');
  expect(await ok(signIn(person))).toHaveProperty('accessToken');
  expect(JSON.stringify(await app.db.user.findUnique({ where: { id: person.id } }))).not.toContain(secret);
});

test('gives no session for the password alone, and a challenge is no access token', async () => {
  const person = await signUp(app);
  await enableTwoFactor(person);
  const { body, headers } = await signIn(person);
  expect([Object.keys(body), headers.getSetCookie()]).toEqual([['challenge'], []]);
  expect(
    await outcome(app.anonymous.with({ authorization: `Bearer ${body.challenge}` }).get('/account')),
  ).toBe('401 AUTH_REQUIRED');
});

test('accepts a code once, even when it is sent twice at the same moment', async () => {
  const person = await signUp(app);
  const { nextCode, recoveryCodes } = await enableTwoFactor(person);
  expect(recoveryCodes).toHaveLength(10);
  for (const code of [` ${nextCode.slice(0, 3)} ${nextCode.slice(3)}`, recoveryCodes[0].toLowerCase()]) {
    expect((await Promise.all([withCode(person, code), withCode(person, code)])).sort()).toEqual([
      '200',
      '401 INVALID_CODE',
    ]);
  }
  expect((await ok(person.get('/account'))).recoveryCodesLeft).toBe(9);
});

test('stops guessing at codes, however many challenges are used', async () => {
  const person = await signUp(app);
  const { nextCode } = await enableTwoFactor(person);
  for (let n = 0; n < 10; n++) await withCode(person, 'wrong');
  expect(await withCode(person, nextCode)).toBe('429 RATE_LIMITED');
});

test('needs both password and code to turn off', async () => {
  const person = await signUp(app);
  const { nextCode: code } = await enableTwoFactor(person);
  expect(await outcome(person.post('/auth/2fa/disable', { password: 'nope', code }))).toBe(
    '403 WRONG_PASSWORD',
  );
  expect(await outcome(person.post('/auth/2fa/disable', { password: PASSWORD, code: 'wrong' }))).toBe(
    '400 WRONG_CODE',
  );
  await ok(person.post('/auth/2fa/disable', { password: PASSWORD, code }));
  expect(await ok(signIn(person))).toHaveProperty('accessToken');
});

test('keeps a member out of a workspace that requires it until they have it', async () => {
  const team = await createTeam(app);
  const member = await team.join('editor');
  const require = () => team.owner.patch(team.path, { requireTwoFactor: true });
  expect(await outcome(require())).toBe('409 OWN_TWO_FACTOR_FIRST');
  await enableTwoFactor(team.owner);
  await ok(require());
  expect(await outcome(member.get(`${team.path}/items`))).toBe('403 TWO_FACTOR_REQUIRED');
  await enableTwoFactor(member);
  expect(await outcome(member.get(`${team.path}/items`))).toBe('200');
});

test('resets a password by mail, once, signing everyone out and still asking for the code', async () => {
  const person = await signUp(app);
  const { nextCode } = await enableTwoFactor(person);
  const { challenge } = await ok(signIn(person));
  for (const email of ['nobody@example.com', person.email]) {
    expect(await outcome(app.anonymous.post('/auth/password/forgot', { email }))).toBe('204');
  }
  const reset = { token: await mailbox.tokenFor(person.email), password: 'another quiet harbour' };
  await ok(app.anonymous.post('/auth/password/reset', reset));

  expect(await outcome(app.anonymous.post('/auth/password/reset', reset))).toBe('400 RESET_LINK_INVALID');
  expect(await outcome(person.get('/account'))).toBe('401 AUTH_REQUIRED');
  expect(await outcome(answer(challenge, nextCode))).toBe('401 CHALLENGE_EXPIRED');
  expect(Object.keys(await ok(signIn(person, reset.password)))).toEqual(['challenge']);
  expect(mailbox.mails.map(({ to }) => to)).not.toContain('nobody@example.com');
});

test('mails an invitation whose link works', async () => {
  const [team, person] = [await createTeam(app), await signUp(app)];
  expect(
    (await ok(team.owner.post(`${team.path}/invites`, { email: person.email, role: 'viewer' }))).mailed,
  ).toBe(true);
  expect((await ok(person.post('/invites/accept', { token: await mailbox.tokenFor(person.email) }))).id).toBe(
    team.id,
  );
});
