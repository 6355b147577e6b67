import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { names, ok, outcome, type Caller } from '../../test/caller.js';
import { bearer, createTeam, tomorrow } from '../../test/factories.js';

const app = useApp();

async function keyOf(person: Caller, ...permissions: string[]) {
  const { key } = await ok(
    person.post('/account/api-keys', { name: 'Script', permissions, expiresAt: tomorrow() }),
  );
  return bearer(app.url, key);
}

test('does not let a narrow API key lift a restriction on its owner', async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const [file, folder] = [await team.file('a.txt', 'bytes'), await team.folder('Inside')];
  await team.tag(file, 'confidential');
  await team.policy('deny', ['download'], { type: 'tag', tag: 'confidential' });
  await team.policy('deny', ['share'], { type: 'folder', folderId: folder.id });
  const key = await keyOf(editor, 'file:update', 'folder:read', 'folder:download', 'folder:create');

  expect(await outcome(key.patch(`/items/${file.id}`, { tags: [] }))).toBe('403 LIFTS_OWN_RESTRICTION');
  expect(await outcome(key.post(`/items/${folder.id}/duplicate`))).toBe('403 LIFTS_OWN_RESTRICTION');
  expect(await outcome(key.patch(`/items/${file.id}`, { tags: ['confidential', 'q1'] }))).toBe('200');
});

test('hands a share link only to an API key that may see what the link shows', async () => {
  const team = await createTeam(app);
  const [file, folder] = [await team.file('a.txt', 'bytes'), await team.folder('Deal')];
  const narrow = await keyOf(team.owner, 'file:share', 'folder:share', 'folder:read', 'folder:download');
  for (const { id } of [file, folder]) {
    expect(await outcome(narrow.post(`/items/${id}/links`))).toBe('403 EXCEEDS_OWN_RIGHTS');
    expect(await outcome(narrow.get(`/items/${id}/links`))).toBe('403 EXCEEDS_OWN_RIGHTS');
  }
  const enough = await keyOf(team.owner, 'file:share', 'file:read', 'file:download');
  expect(await outcome(enough.post(`/items/${file.id}/links`))).toBe('201');
});

test('does not let an editor untag their way round a ban on deleting for good', async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const folder = await team.folder('Closed');
  await team.restrict(folder);
  await team.grant(folder, editor, 'manage');
  const { id } = await ok(editor.post(`${team.path}/documents`, { name: 'Own', parentId: folder.id }));
  await team.tag({ id }, 'hold');
  await team.policy('deny', ['purge'], { type: 'tag', tag: 'hold' });

  expect(await outcome(editor.patch(`/items/${id}`, { tags: [] }))).toBe('403 LIFTS_OWN_RESTRICTION');
  await team.tag({ id });
  expect(await outcome(editor.patch(`/items/${id}`, { parentId: null }))).toBe('200');
});

test('does not let someone whose access ends open a restricted folder for good', async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const folder = await team.folder('Closed');
  const note = await team.document('Note', '', folder);
  await team.restrict(folder);
  await team.grant(folder, editor, 'manage', tomorrow());
  const lift = () => outcome(editor.put(`/items/${folder.id}/restriction`, { restricted: false }));

  expect(await lift()).toBe('403 LIFTS_OWN_RESTRICTION');
  expect(await outcome(editor.patch(`/items/${note.id}`, { parentId: null }))).toBe(
    '403 LIFTS_OWN_RESTRICTION',
  );
  await team.grant(folder, editor, 'manage');
  expect(await lift()).toBe('200');
});

test("does not let a group's keeper hand out more below a folder, or for longer, than they hold", async () => {
  const team = await createTeam(app);
  const keeper = await team.join((await team.role('Keeper', ['group:update'])).id);
  const folder = await team.folder('Board');
  const note = await team.document('Note', '', folder);
  const group = await ok(team.owner.post(`${team.path}/groups`, { name: 'Board' }));
  await ok(team.owner.put(`/items/${folder.id}/grants`, { groupId: group.id, level: 'view' }));
  await team.policy('deny', ['read'], { type: 'tag', tag: 'secret' }, { type: 'member', userId: keeper.id });
  const join = () =>
    outcome(keeper.put(`${team.path}/groups/${group.id}`, { name: 'Board', memberIds: [keeper.id] }));

  await team.grant(folder, keeper, 'view', tomorrow());
  expect(await join()).toBe('403 EXCEEDS_OWN_RIGHTS');
  await team.grant(folder, keeper, 'view');
  await team.tag(note, 'secret');
  expect(await join()).toBe('403 EXCEEDS_OWN_RIGHTS');
  await team.tag(note);
  expect(await join()).toBe('200');
});

test('counts what a policy allows a role as part of giving that role', async () => {
  const team = await createTeam(app);
  const recruiter = await team.join((await team.role('Recruiter', ['member:create', 'member:update'])).id);
  const [guest, finance] = [await team.join('guest'), await team.role('Finance', [])];
  await team.policy('allow', ['read'], { type: 'role', role: finance.id });
  const invite = (role: string) =>
    outcome(recruiter.post(`${team.path}/invites`, { email: 'new@example.com', role }));

  expect([await invite(finance.id), await invite('guest')]).toEqual(['403 EXCEEDS_OWN_RIGHTS', '201']);
  expect(await outcome(recruiter.patch(`${team.path}/members/${guest.id}`, { role: finance.id }))).toBe(
    '403 EXCEEDS_OWN_RIGHTS',
  );
});

test('makes no copy of a folder that would escape the policy that hides it', async () => {
  const team = await createTeam(app);
  const above = await team.folder('People');
  const [pay, forms] = [await team.folder('Pay', above), await team.folder('Forms')];
  const note = await team.document('Note', '', pay);
  await team.policy('deny', ['read'], { type: 'folder', folderId: pay.id }, { type: 'role', role: 'viewer' });
  await team.policy('deny', ['update'], { type: 'folder', folderId: forms.id });

  const outcomes = [above, pay, note, forms].map(({ id }) =>
    outcome(team.owner.post(`/items/${id}/duplicate`)),
  );
  expect(await Promise.all(outcomes)).toEqual([
    '409 COPY_ESCAPES_POLICY',
    '409 COPY_ESCAPES_POLICY',
    '201',
    '201',
  ]);
});

test('shows at the top what a policy opens inside a folder that stays closed', async () => {
  const team = await createTeam(app);
  const guest = await team.join('guest');
  const handbook = await team.folder('Handbook', await team.folder('Company'));
  await team.document('Leave', '', handbook);
  await team.policy('allow', ['read'], { type: 'folder', folderId: handbook.id });
  expect(await names(guest.get(`${team.path}/items`))).toEqual(['Handbook']);
});

test('explains only to someone who may also list the members', async () => {
  const team = await createTeam(app);
  const asker = await team.join((await team.role('Rules', ['policy:read', 'document:read'])).id);
  const { id } = await team.document('Note');
  expect(await outcome(asker.get(`${team.path}/why?userId=${team.owner.id}&action=read&itemId=${id}`))).toBe(
    '403 FORBIDDEN',
  );
});

test("keeps another's link from a member to whom it would show more than they may see", async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const folder = await team.folder('Deal');
  const note = await team.document('Note', '', folder);
  await team.policy('deny', ['read'], { type: 'tag', tag: 'secret' }, { type: 'member', userId: editor.id });
  for (const maker of [team.owner, editor]) await ok(maker.post(`/items/${folder.id}/links`));
  const makers = async () =>
    (await ok(editor.get(`/items/${folder.id}/links`))).items.map((link: any) => link.createdBy);

  expect(await makers()).toEqual(['The editor', 'Owner']);
  await team.tag(note, 'secret');
  expect(await makers()).toEqual(['The editor']);
});

test('does not show a file, by completing its upload again, to someone who has since lost it', async () => {
  const team = await createTeam(app);
  const [editor, folder] = [await team.join('editor'), await team.folder('Deal')];
  const { fileId, url } = await ok(
    editor.post(`${team.path}/uploads`, { name: 'a.txt', size: 1, parentId: folder.id }),
  );
  await ok(editor.upload(url, 'a.txt', 'a'));
  const complete = () => outcome(editor.post(`${team.path}/uploads/${fileId}/complete`));

  expect(await complete()).toBe('200');
  await team.restrict(folder);
  expect(await complete()).toBe('404 NOT_FOUND');
});
