import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startInstance } from '../instance.mjs';
import { manifestIn } from '../libraries.mjs';
import { root } from '../run.mjs';
import { ScratchProject } from './scratch-project.mjs';

/** The installed `duckboard` command runs the whole app: database, API, web, reference and registry. */
export async function checkApp(source) {
  const project = await ScratchProject.with(source);
  assert.equal(
    (await project.run('npx', '--no', '--', 'duckboard', '--version')).trim(),
    manifestIn(root).version,
  );
  assert.match(await project.run('npx', '--no', '--', 'duckboard', '--help'), /duckboard backup/);

  const instance = await startInstance({}, join(project.folder, 'node_modules/.bin/duckboard'));
  const headers = { 'content-type': 'application/json' };
  async function call(path, body) {
    const response = await fetch(
      instance.url + path,
      body && { method: 'POST', headers, body: JSON.stringify(body) },
    );
    assert.ok(response.ok, `${path} answered ${response.status}`);
    return response;
  }
  try {
    const account = { email: 'first@example.com', name: 'First', password: 'quiet harbour lantern' };
    headers.authorization = `Bearer ${(await (await call('/api/auth/signup', account)).json()).accessToken}`;
    await call('/api/auth/2fa/setup', { password: account.password });
    const { id } = await (await call('/api/workspaces', { name: 'Team' })).json();
    await call(`/api/workspaces/${id}/documents`, { name: 'Note', content: 'Hello' });

    await call(/"(\/_app\/[^"]+\.js)"/.exec(await (await call('/')).text())[1]);
    assert.match(await (await call('/api/docs')).text(), /\/api\/documents/);
    assert.equal((await (await call('/r/svelte/dock.json')).json()).name, 'dock');
  } finally {
    await instance.stop();
  }
}
