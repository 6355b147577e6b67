import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { names, ok, outcome } from '../../test/caller.js';
import { createTeam } from '../../test/factories.js';

const app = useApp();

test('pages folders first, then names in natural order, with only what the caller may read', async () => {
  const team = await createTeam(app);
  const viewer = await team.join('viewer');
  for (const name of ['note 10', 'Note 2', 'Écu', 'note 1']) await team.document(name);
  await team.folder('Zoo');
  for (const name of ['Closed 1', 'Closed 2', 'Closed 3']) await team.restrict(await team.folder(name));

  const pages = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await ok(viewer.get(`${team.path}/items?limit=2&cursor=${cursor}`));
    pages.push(page.items.map((item: any) => item.name));
    cursor = page.nextCursor;
  }
  expect(pages).toEqual([['Zoo', 'Écu'], ['note 1', 'Note 2'], ['note 10']]);
});

test('names the field of bad input, and changes nothing', async () => {
  const team = await createTeam(app);
  for (const [path, body] of Object.entries({
    name: { name: ' ' },
    content: { name: 'A', content: 'a\0b' },
    parentId: { name: 'A', parentId: '1' },
  })) {
    const answer = await team.owner.post(`${team.path}/documents`, body);
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(answer.body).toMatchObject({ status: 400, code: 'INVALID_INPUT', errors: [{ path }] });
  }
  expect(await team.actions()).toEqual(['workspace.created']);
});

test('puts nothing into a document, or into another workspace', async () => {
  const team = await createTeam(app);
  const other = await createTeam(app, team.owner);
  const [note, foreign] = [await team.document('Note'), await other.folder('Foreign')];
  expect(await outcome(team.owner.post(`${team.path}/folders`, { name: 'A', parentId: note.id }))).toBe(
    '400 NOT_A_FOLDER',
  );
  expect(await outcome(team.owner.patch(`/items/${note.id}`, { parentId: foreign.id }))).toBe(
    '404 NOT_FOUND',
  );
});

test('makes no cycle, even of two moves at once', async () => {
  const team = await createTeam(app);
  const [a, b] = [await team.folder('A'), await team.folder('B')];
  const move = (item: any, into: any) =>
    outcome(team.owner.patch(`/items/${item.id}`, { parentId: into.id }));
  expect(await move(a, a)).toBe('409 MOVE_INTO_ITSELF');
  expect((await Promise.all([move(a, b), move(b, a)])).sort()).toEqual(['200', '409 MOVE_INTO_ITSELF']);
});

test('stops at 32 folder levels, by creating or by moving', async () => {
  const team = await createTeam(app);
  const chain: any[] = [];
  while (chain.length < 32) chain.push(await team.folder('Level', chain.at(-1)));
  const pair = await team.folder('Pair');
  await team.folder('Inner', pair);

  expect(await outcome(team.owner.post(`${team.path}/folders`, { name: 'A', parentId: chain[31].id }))).toBe(
    '400 TOO_DEEP',
  );
  expect(await outcome(team.owner.patch(`/items/${pair.id}`, { parentId: chain[30].id }))).toBe(
    '400 TOO_DEEP',
  );
  expect(await outcome(team.owner.patch(`/items/${pair.id}`, { parentId: chain[29].id }))).toBe('200');
  expect((await team.document('Deep', '', chain[31])).kind).toBe('document');
});

test('duplicates a folder with its texts, files and restrictions', async () => {
  const team = await createTeam(app);
  const viewer = await team.join('viewer');
  const folder = await team.folder('Deal');
  await team.restrict(await team.folder('Closed', folder));
  await team.document('Note', 'marzipan', folder);
  await team.file('a.bin', 'bytes', folder);
  const copy = await ok(team.owner.post(`/items/${folder.id}/duplicate`));
  await ok(team.owner.delete(`/items/${folder.id}`));
  await ok(team.owner.delete(`/trash/${folder.id}`));

  const { items } = await ok(viewer.get(`${team.path}/items?parentId=${copy.id}`));
  expect([copy.name, ...items.map((item: any) => item.name)]).toEqual(['Deal copy', 'a.bin', 'Note']);
  expect(String(await ok(viewer.get(`/files/${items[0].id}/content`)))).toBe('bytes');
  expect(await names(viewer.get(`${team.path}/search?q=marzipan`))).toEqual(['Note']);
});

test('restores a folder without what had been deleted before it', async () => {
  const team = await createTeam(app);
  const folder = await team.folder('Deal');
  const old = await team.document('Old', '', folder);
  await team.document('Kept', '', folder);
  for (const { id } of [old, folder]) await ok(team.owner.delete(`/items/${id}`));
  expect(await names(team.owner.get(`${team.path}/trash`))).toEqual(['Deal', 'Old']);

  await ok(team.owner.post(`/trash/${folder.id}/restore`));
  expect(await names(team.owner.get(`${team.path}/items?parentId=${folder.id}`))).toEqual(['Kept']);
});

test('brings back a child whose parent is in the trash, visible and searchable', async () => {
  const team = await createTeam(app);
  const folder = await team.folder('Deal');
  const note = await team.document('Note', 'marzipan', folder);
  await team.document('Other', '', folder);
  await ok(team.owner.delete(`/items/${folder.id}`));
  expect(await names(team.owner.get(`${team.path}/search?q=marzipan`))).toEqual([]);
  expect(await outcome(team.owner.get(`/documents/${note.id}`))).toBe('404 NOT_FOUND');

  await ok(team.owner.post(`/trash/${note.id}/restore`));
  expect(await names(team.owner.get(`${team.path}/items`))).toEqual(['Deal']);
  expect(await names(team.owner.get(`${team.path}/search?q=marzipan`))).toEqual(['Note']);
  expect(await names(team.owner.get(`${team.path}/trash`))).toEqual(['Other']);
});

test('lets an editor delete for good only what they made', async () => {
  const team = await createTeam(app);
  const editor = await team.join('editor');
  const items = [
    await ok(editor.post(`${team.path}/documents`, { name: 'Own' })),
    await team.document('Other'),
  ];
  for (const { id } of items) await ok(editor.delete(`/items/${id}`));
  expect(await Promise.all(items.map(({ id }) => outcome(editor.delete(`/trash/${id}`))))).toEqual([
    '204',
    '403 FORBIDDEN',
  ]);
});

test("begins a first workspace with a welcome, and keeps each member's layout apart", async () => {
  const team = await createTeam(app);
  const { id } = await ok(team.owner.post('/workspaces', { name: 'First', welcome: true }));
  expect(await names(team.owner.get(`/workspaces/${id}/items`))).toEqual(['Welcome']);

  const viewer = await team.join('viewer');
  await ok(viewer.put(`${team.path}/layout`, { layout: '{"a":1}' }));
  expect([
    await ok(viewer.get(`${team.path}/layout`)),
    await ok(team.owner.get(`${team.path}/layout`)),
  ]).toEqual([{ layout: '{"a":1}' }, { layout: null }]);
});

test('lets an editor duplicate a restricted folder that they may edit, and keeps the copy closed', async () => {
  const team = await createTeam(app);
  const [editor, other] = [await team.join('editor'), await team.join('editor')];
  const folder = await team.folder('Closed');
  await team.document('Note', '', await team.folder('Inner', folder));
  await team.restrict(folder);
  await team.grant(folder, editor, 'view');
  expect(await outcome(editor.post(`/items/${folder.id}/duplicate`))).toBe('403 FORBIDDEN');

  await team.grant(folder, editor, 'edit');
  const copy = await ok(editor.post(`/items/${folder.id}/duplicate`));
  expect(copy.can).toMatchObject({ update: true, share: false });
  expect(await names(editor.get(`${team.path}/search?q=note`))).toEqual(['Note', 'Note']);
  expect(await names(other.get(`${team.path}/search?q=note`))).toEqual([]);
});

test("points a duplicated folder's links and images at the copies", async () => {
  const team = await createTeam(app);
  const [folder, outside] = [await team.folder('Deal'), await team.document('Outside')];
  const text = (image: any, home: any) =>
    `![](/api/files/${image.id}/content) [home](/items/${home.id}#top) [out](/items/${outside.id})`;
  await team.document('Note', text(await team.file('a.png', 'png', folder), folder), folder);

  const copy = await ok(team.owner.post(`/items/${folder.id}/duplicate`));
  const [image, note] = (await ok(team.owner.get(`${team.path}/items?parentId=${copy.id}`))).items;
  expect((await ok(team.owner.get(`/documents/${note.id}`))).content).toBe(text(image, copy));
});

test('records each folder that comes back with a restored child', async () => {
  const team = await createTeam(app);
  const folder = await team.folder('Deal');
  const note = await team.document('Note', '', await team.folder('Inner', folder));
  await ok(team.owner.delete(`/items/${folder.id}`));
  await ok(team.owner.post(`/trash/${note.id}/restore`));
  const { items } = await ok(team.owner.get(`${team.path}/audit?action=item.restored`));
  expect(items.map((entry: any) => entry.targetName)).toEqual(['Note', 'Inner', 'Deal']);
});
