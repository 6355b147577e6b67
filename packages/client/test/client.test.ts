import { AxiosError, getAdapter, type AxiosAdapter } from 'axios';
import { afterAll, beforeAll, describe, expect, expectTypeOf, it, vi } from 'vitest';
import { startInstance, type Instance } from '../../../scripts/instance.mjs';
import { createBrowserClient, createClient, isProblem, isTemporary } from '../src/index.js';

const credentials = { email: 'owner@example.com', password: 'plum tractor violin' };
const failureOf = (call: Promise<unknown>): Promise<unknown> =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );

let server: Instance;
let token: string;

beforeAll(async () => {
  server = await startInstance();
  const body = { ...credentials, name: 'Owner' };
  token = (await createClient({ baseURL: server.url }).post('/api/auth/signup', { body })).data.accessToken;
});
afterAll(() => server.stop());

describe('the client for scripts', () => {
  it('sends its token, and narrows a failure to its code', async () => {
    const api = createClient({ baseURL: server.url, token });
    expect((await api.post('/api/workspaces', { body: { name: 'Acme' } })).data.name).toBe('Acme');

    const error = await failureOf(api.post('/api/workspaces', { body: { name: '' } }));
    expect([isProblem(error), isProblem(error, 'NOT_FOUND'), isTemporary(error)]).toEqual([
      true,
      false,
      false,
    ]);
    if (!isProblem(error, 'INVALID_INPUT')) return expect.unreachable();
    expectTypeOf(error.response.data.code).toEqualTypeOf<'INVALID_INPUT'>();
    expect(error.response.data.errors).toMatchObject([{ path: 'name' }]);
    // @ts-expect-error -- a code that the API does not have
    expect(isProblem(new Error('other'), 'NO_SUCH_CODE')).toBe(false);
  });

  it.each(['blob', 'text', 'arraybuffer'] as const)(
    'reads the problem of a download that asked for %s',
    async (responseType) => {
      const request = { params: { id: crypto.randomUUID() } };
      const download = createClient({ baseURL: server.url, token }).get('/api/files/:id/content', request, {
        responseType,
      });
      expect(isProblem(await failureOf(download), 'NOT_FOUND')).toBe(true);
    },
  );
});

/** A signed-in browser client on the real server. Node keeps no cookies, so its adapter does. */
async function browser() {
  const cookies = new Map<string, string>();
  const network = { paths: [] as string[], refreshFailure: undefined as number | 'offline' | undefined };
  const adapter: AxiosAdapter = async (config) => {
    network.paths.push(config.url!);
    const failure = config.url === '/api/auth/refresh' && network.refreshFailure;
    if (failure) {
      const response = { status: Number(failure), statusText: '', data: '', headers: {}, config };
      throw new AxiosError(
        'Failed',
        'ERR_NETWORK',
        config,
        undefined,
        failure === 'offline' ? undefined : response,
      );
    }
    config.headers.set('cookie', [...cookies].map((pair) => pair.join('=')).join('; '));
    const response = await getAdapter('http')(config);
    for (const cookie of response.headers['set-cookie'] ?? [])
      cookies.set(...(cookie.split(/[=;]/, 2) as [string, string]));
    return response;
  };
  const onSignedOut = vi.fn();
  const api = createBrowserClient({ baseURL: server.url, adapter, onSignedOut });
  await api.post('/api/auth/signin', { body: credentials });
  cookies.delete('duckboard_access');
  network.paths = [];
  return { api, cookies, network, onSignedOut };
}

describe('the client for browsers, once its access token has expired', () => {
  it('shares one refresh among concurrent calls, and sends their bodies again', async () => {
    const { api, network } = await browser();
    const names = ['a', 'b', 'c', 'd'];
    const created = await Promise.all(names.map((name) => api.post('/api/workspaces', { body: { name } })));
    expect(created.map(({ data }) => data.name)).toEqual(names);
    expect(network.paths.filter((path) => path === '/api/auth/refresh')).toHaveLength(1);
  });

  it.each(['offline', 429, 503] as const)('stays signed in when the refresh meets %s', async (failure) => {
    const { api, network, onSignedOut } = await browser();
    network.refreshFailure = failure;
    expect(isTemporary(await failureOf(api.get('/api/workspaces')))).toBe(true);
    network.refreshFailure = undefined;
    expect((await api.get('/api/workspaces')).status).toBe(200);
    expect(onSignedOut).not.toHaveBeenCalled();
  });

  it('reports a session that is over, without a loop', async () => {
    const { api, cookies, network, onSignedOut } = await browser();
    cookies.clear();
    expect(isProblem(await failureOf(api.get('/api/workspaces')), 'AUTH_REQUIRED')).toBe(true);
    expect(network.paths).toEqual(['/api/workspaces', '/api/auth/refresh']);
    expect(onSignedOut).toHaveBeenCalledOnce();
  });

  it('does not refresh for a wrong password', async () => {
    const { api, network } = await browser();
    await failureOf(api.post('/api/auth/signin', { body: { ...credentials, password: 'wrong' } }));
    expect(network.paths).toEqual(['/api/auth/signin']);
  });

  it('refreshes on request, for uploads and event streams', async () => {
    const { api, cookies } = await browser();
    expect(await api.refresh()).toBe(true);
    expect(cookies.has('duckboard_access')).toBe(true);
  });
});
