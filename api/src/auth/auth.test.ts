import { describe, expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { ok, outcome, type Answer, type Caller } from '../../test/caller.js';
import { bearer, createTeam, PASSWORD, signUp } from '../../test/factories.js';

const signIn = (caller: Caller, email: string, password = PASSWORD) =>
  caller.post('/auth/signin', { email, password });
const cookiesOf = ({ headers }: Answer) => ({
  cookie: headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; '),
});

describe('the first account', () => {
  const app = useApp({ SIGNUP: 'invite' });
  const account = (email: string, extra = {}) =>
    app.anonymous.post('/auth/signup', { email, name: 'A', password: PASSWORD, ...extra });

  test('goes to one of two who ask at once, and after it sign-up needs an invitation for the address', async () => {
    expect((await ok(app.anonymous.get('/auth/state'))).needsSetup).toBe(true);
    const answers = await Promise.all([account('one@example.com'), account('two@example.com')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 403]);
    const { accessToken, user } = answers.find(({ status }) => status === 201)!.body;
    expect(user.isAdmin).toBe(true);

    const team = await createTeam(app, Object.assign(bearer(app.url, accessToken), user));
    const { token: inviteToken } = await ok(
      team.owner.post(`${team.path}/invites`, { email: 'new@example.com', role: 'viewer' }),
    );
    expect(await outcome(account('other@example.com', { inviteToken }))).toBe('403 INVITE_REQUIRED');
    const disable = (disabled: boolean) => app.db.user.update({ where: { id: user.id }, data: { disabled } });
    await disable(true);
    expect(await outcome(account('new@example.com', { inviteToken }))).toBe('403 INVITE_REQUIRED');
    await disable(false);
    expect((await ok(account('new@example.com', { inviteToken }))).user.isAdmin).toBe(false);
  });
});

describe('signing in', () => {
  const app = useApp();
  const from = (ip: string) => app.anonymous.with({ 'x-forwarded-for': ip });

  test('stores an argon2id hash, and refuses a short or common password by naming the field', async () => {
    const { id } = await signUp(app);
    expect((await app.db.user.findUniqueOrThrow({ where: { id } })).passwordHash).toMatch(/^\$argon2id\$/);
    for (const password of ['short', 'Password1']) {
      const { status, body } = await app.anonymous.post('/auth/signup', {
        email: 'x@example.com',
        name: 'X',
        password,
      });
      expect([status, body.errors[0].path]).toEqual([400, 'password']);
    }
  });

  test('takes an address and a password as they are pasted and typed', async () => {
    await ok(
      app.anonymous.post('/auth/signup', {
        email: 'Zoe@Example.com ',
        name: 'Z',
        password: 'caf\u00e9 au lait 9',
      }),
    );
    for (const email of [
      'zoe@example.com',
      ' Z <ZOE@example.com>',
      'mailto:zoe@example.com\u200b',
      'Z <zoe@example.com>; ',
      '"zoe@example.com",',
      'zoe@example.com.',
    ]) {
      expect(await outcome(signIn(app.anonymous, email, 'cafe\u0301 au lait 9'))).toBe('200');
    }
  });

  test('answers a wrong password and an unknown address alike', async () => {
    const { email } = await signUp(app);
    const [wrong, unknown] = [
      await signIn(app.anonymous, email, 'nope'),
      await signIn(app.anonymous, 'nobody@example.com'),
    ];
    expect(wrong.status).toBe(401);
    expect(wrong.body).toEqual(unknown.body);
  });

  test('throttles guesses across a restart, even sent at once, and leaves another address alone', async () => {
    const { email } = await signUp(app);
    const guesses = await Promise.all(
      Array.from({ length: 12 }, () => signIn(from('203.0.113.1'), email, 'nope')),
    );
    expect(guesses.filter(({ status }) => status === 401)).toHaveLength(5);
    await app.restart();
    const blocked = await signIn(from('203.0.113.1'), email);
    expect(blocked.status).toBe(429);
    expect(Number(blocked.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await outcome(signIn(from('203.0.113.2'), email))).toBe('200');
  });

  test('lets the owner in from a known address while strangers have used up the account', async () => {
    const { email } = await signUp(app);
    await ok(signIn(from('198.51.100.1'), email));
    for (let n = 0; n < 30; n++) await signIn(from(`192.0.2.${n}`), email, 'nope');
    expect(await outcome(signIn(from('192.0.2.99'), email))).toBe('429 RATE_LIMITED');
    expect(await outcome(signIn(from('198.51.100.1'), email))).toBe('200');
  });

  test('ends a token on the very next request after sign-out', async () => {
    const person = await signUp(app);
    expect(await outcome(person.post('/auth/signout'))).toBe('204');
    expect(await outcome(person.get('/account'))).toBe('401 AUTH_REQUIRED');
  });

  test('keeps two tabs that refresh at once, and ends the session when an old token comes back later', async () => {
    const { id, email } = await signUp(app);
    const first = await signIn(app.anonymous, email);
    expect(
      first.headers.getSetCookie().every((line) => /HttpOnly/i.test(line) && /SameSite=Lax/i.test(line)),
    ).toBe(true);
    const browser = app.anonymous.with(cookiesOf(first));
    const tabs = await Promise.all([browser.post('/auth/refresh'), browser.post('/auth/refresh')]);
    for (const tab of tabs)
      expect(await outcome(app.anonymous.with(cookiesOf(tab)).get('/account'))).toBe('200');

    await app.db.session.updateMany({
      where: { userId: id },
      data: { refreshedAt: new Date(Date.now() - 60_000) },
    });
    expect(await outcome(browser.post('/auth/refresh'))).toBe('401 SESSION_ENDED');
    expect(await outcome(app.anonymous.with(cookiesOf(tabs[0]!)).get('/account'))).toBe('401 AUTH_REQUIRED');
  });

  test('refuses a change that another site sends with the cookies', async () => {
    const browser = app.anonymous.with(cookiesOf(await signIn(app.anonymous, (await signUp(app)).email)));
    const foreign = browser.with({ origin: 'https://elsewhere.example', 'sec-fetch-site': 'cross-site' });
    expect(await outcome(foreign.post('/workspaces', { name: 'W' }))).toBe('403 CROSS_ORIGIN');
    expect(
      await outcome(browser.with({ 'sec-fetch-site': 'same-origin' }).post('/workspaces', { name: 'W' })),
    ).toBe('201');
  });
});

describe('limits', () => {
  const trusting = useApp({ RATE_LIMIT_PER_MINUTE: '3' });
  const direct = useApp({ RATE_LIMIT_PER_MINUTE: '3', TRUST_PROXY: 'false' });
  const burst = async (caller: Caller, addresses: string[]) => {
    const statuses = [];
    for (const ip of addresses)
      statuses.push((await caller.with({ 'x-forwarded-for': ip }).get('/auth/state')).status);
    return statuses;
  };
  const addresses = ['192.0.2.1', '192.0.2.1', '192.0.2.1', '192.0.2.1', '192.0.2.2'];

  test('count two clients behind a trusted proxy apart', async () => {
    expect(await burst(trusting.anonymous, addresses)).toEqual([200, 200, 200, 429, 200]);
  });

  test('ignore a forwarded address without TRUST_PROXY', async () => {
    expect(await burst(direct.anonymous, addresses)).toEqual([200, 200, 200, 429, 429]);
  });
});
