import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { outcome } from '../../test/caller.js';
import { PASSWORD } from '../../test/factories.js';
import { Config } from '../platform/config/config.js';
import { readSettings } from '../platform/config/settings.js';
import { SignUpService } from './sign-up.service.js';

const app = useApp();

test('counts only loopback addresses as unexposed', () => {
  const exposed = (HOST: string) => new Config(readSettings({ ...app.environment, HOST })).isExposed;
  expect(['127.0.0.1', 'localhost', '::1', '0.0.0.0', '::', '192.0.2.4'].map(exposed)).toEqual([
    false,
    false,
    false,
    true,
    true,
    true,
  ]);
});

test('gives an exposed instance only to the holder of the printed link, once', async () => {
  // The test server itself stays on loopback.
  Object.assign(app.server.app.get(Config), { isExposed: true });
  const signUps = app.server.app.get(SignUpService);
  const setupToken = new URL((await signUps.setupUrl())!).searchParams.get('token');
  const signUp = (extra: object) =>
    app.anonymous.post('/auth/signup', { email: 'a@example.com', name: 'A', password: PASSWORD, ...extra });

  expect(await outcome(signUp({}))).toBe('403 SETUP_LINK_REQUIRED');
  expect(await outcome(signUp({ setupToken: 'guess' }))).toBe('403 SETUP_LINK_REQUIRED');
  expect(await outcome(signUp({ setupToken }))).toBe('201');
  expect(await signUps.setupUrl()).toBeUndefined();
});
