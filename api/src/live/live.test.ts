import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { ok, type Caller } from '../../test/caller.js';
import { createTeam, type Team } from '../../test/factories.js';

const app = useApp();

async function follow(team: Team, person: Caller) {
  const events = person.events(`${team.path}/events`);
  const next = async () => (await events.next()).value;
  return { ready: await next(), next, close: () => events.return(null) };
}

test('tells a guest of changes to what they may read, and of nothing else', async () => {
  const team = await createTeam(app);
  const [guest, folder] = [await team.join('guest'), await team.folder('Shared')];
  await team.grant(folder, guest, 'view');
  const stream = await follow(team, guest);

  await team.document('Hidden');
  const { id } = await team.document('Shown', '', folder);
  expect(await stream.next()).toMatchObject({
    type: 'item',
    change: 'created',
    item: { name: 'Shown', can: { update: false } },
  });
  await ok(team.owner.patch(`/items/${id}`, { parentId: null }));
  expect(await stream.next()).toEqual({ type: 'refresh', eventId: expect.any(String) });
  await stream.close();
});

test('catches up from the last event id', async () => {
  const team = await createTeam(app);
  const first = await follow(team, team.owner);
  await first.close();
  for (const name of ['One', 'Two']) await team.document(name);

  const second = await follow(team, team.owner.with({ 'last-event-id': first.ready.eventId }));
  expect([(await second.next()).item.name, (await second.next()).item.name]).toEqual(['One', 'Two']);
  await second.close();
});

test('ends for a removed member, and for a device that signed out', async () => {
  const team = await createTeam(app);
  const [removed, leaving] = [await team.join('viewer'), await team.join('viewer')];
  const streams = [await follow(team, removed), await follow(team, leaving)];
  await ok(leaving.post('/auth/signout'));
  await ok(team.owner.delete(`${team.path}/members/${removed.id}`));
  await team.document('Later');
  expect(await Promise.all(streams.map(({ next }) => next()))).toEqual([undefined, undefined]);
});

test('does not hold up a shutdown', async () => {
  const team = await createTeam(app);
  const stream = await follow(team, team.owner);
  await app.restart();
  expect(await stream.next()).toBeUndefined();
});

test('has a guest read again when what they were granted goes to the trash with a folder they cannot see', async () => {
  const team = await createTeam(app);
  const [guest, hidden] = [await team.join('guest'), await team.folder('Hidden')];
  const shared = await team.folder('Shared');
  await team.grant(await team.document('Note', '', hidden), guest, 'view');
  await team.grant(shared, guest, 'view');
  const stream = await follow(team, guest);

  await ok(team.owner.delete(`/items/${hidden.id}`));
  await team.document('Later', '', shared);
  expect(await stream.next()).toEqual({ type: 'refresh', eventId: expect.any(String) });
  await stream.close();
});
