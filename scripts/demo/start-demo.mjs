import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@duckboard/client';
import { startInstance } from '../instance.mjs';

const CONTENT = fileURLToPath(new URL('workspace', import.meta.url));
const TAGS = {
  'Checkout outage, 14 May': ['incident', 'sev-1'],
  'Hosting agreement': ['confidential', 'renewal'],
  'Request list': ['confidential'],
  'Revenue by quarter.csv': ['finance'],
};

/** A throwaway instance that holds `workspace/`, with one account for each of four roles. */
export async function startDemo() {
  const instance = await startInstance();
  const password = randomBytes(9).toString('base64url');
  try {
    return { instance, password, ...(await furnish(instance.url, password)) };
  } catch (error) {
    await instance.stop();
    throw error;
  }
}

async function furnish(baseURL, password) {
  async function signUp(role, name, inviteToken) {
    const body = { email: `${role}@example.com`, name, password, inviteToken };
    const { data } = await createClient({ baseURL, proxy: false }).post('/api/auth/signup', { body });
    return { role, ...data.user, api: createClient({ baseURL, proxy: false, token: data.accessToken }) };
  }

  const owner = await signUp('owner', 'Operations lead');
  const workspaceId = (await owner.api.post('/api/workspaces', { body: { name: 'Example Ltd' } })).data.id;
  const params = { workspaceId };

  async function invite(role, name) {
    const body = { email: `${role}@example.com`, role };
    const { token } = (await owner.api.post('/api/workspaces/:workspaceId/invites', { params, body })).data;
    const member = await signUp(role, name, token);
    await member.api.post('/api/invites/accept', { body: { token } });
    return member;
  }

  const editor = await invite('editor', 'On-call engineer');
  const viewer = await invite('viewer', 'Support agent');
  const guest = await invite('guest', 'Outside counsel');

  const items = await addFolder(owner.api, params, CONTENT);
  await linkDocuments(owner.api, items);
  await revise(editor.api, items.get('Checkout outage, 14 May').id, (text) =>
    text
      .replace('about 40 minutes', '38 minutes')
      .replace('- [ ] Alert', '- [x] Alert')
      .replace('\n## Follow-up\n', '$&\nOwners report back at the weekly review.\n'),
  );
  for (const [name, tags] of Object.entries(TAGS)) {
    await owner.api.patch('/api/items/:id', { params: { id: items.get(name).id }, body: { tags } });
  }
  await setUpAccess(owner.api, params, items, { editor, guest });

  return { workspaceId, items, accounts: [owner, editor, viewer, guest] };
}

/** Returns every item that it made, by name. */
async function addFolder(api, params, folder, parentId, items = new Map()) {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const { data: item } = await addItem(api, params, entry, path, parentId);
    items.set(item.name, item);
    if (entry.isDirectory()) await addFolder(api, params, path, item.id, items);
  }
  return items;
}

async function addItem(api, params, entry, path, parentId) {
  const { name } = entry;
  if (entry.isDirectory())
    return api.post('/api/workspaces/:workspaceId/folders', { params, body: { name, parentId } });
  const bytes = await readFile(path);
  if (name.endsWith('.md')) {
    const body = { name: name.slice(0, -3), content: bytes.toString(), parentId };
    return api.post('/api/workspaces/:workspaceId/documents', { params, body });
  }
  const file = new File([bytes], name);
  return api.post('/api/workspaces/:workspaceId/files', { params, query: { parentId }, body: { file } });
}

/** On disk, `[[Name]]` stands for a link to the item of that name, and `![[Name]]` for its image. */
async function linkDocuments(api, items) {
  for (const { id, content } of items.values()) {
    if (!content?.includes('[[')) continue;
    await revise(api, id, (text) =>
      text.replace(/(!?)\[\[(.+?)\]\]/g, (_, mark, name) => {
        const { id } = items.get(name);
        return `${mark}[${name}](${mark ? `/api/files/${id}/content` : `/items/${id}`})`;
      }),
    );
  }
}

async function revise(api, id, edit) {
  const { content, version } = (await api.get('/api/documents/:id', { params: { id } })).data;
  await api.put('/api/documents/:id', {
    params: { id },
    body: { content: edit(content), baseVersion: version },
  });
}

async function setUpAccess(api, params, items, { editor, guest }) {
  const on = (name) => ({ id: items.get(name).id });
  const body = { name: 'Engineering', memberIds: [editor.id] };
  const group = (await api.post('/api/workspaces/:workspaceId/groups', { params, body })).data;
  await api.put('/api/items/:id/grants', {
    params: on('Incidents'),
    body: { groupId: group.id, level: 'manage' },
  });

  const expiresAt = new Date(Date.now() + 30 * 86_400_000).toISOString();
  await api.put('/api/items/:id/restriction', { params: on('Due diligence'), body: { restricted: true } });
  await api.put('/api/items/:id/grants', {
    params: on('Due diligence'),
    body: { userId: guest.id, level: 'view', expiresAt },
  });
  await api.post('/api/items/:id/links', { params: on('Security overview'), body: {} });
  await api.post('/api/workspaces/:workspaceId/policies', {
    params,
    body: {
      name: 'Confidential downloads need 2FA',
      effect: 'deny',
      actions: ['download'],
      conditions: [
        { type: 'tag', matches: true, tag: 'confidential' },
        { type: 'twoFactor', matches: false },
        // Nobody gives more than they hold, so the demo's owner could otherwise not share these.
        { type: 'role', matches: false, role: 'owner' },
      ],
    },
  });
}
