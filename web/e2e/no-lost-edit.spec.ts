import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './fixtures';
import { Person } from './person';

/** Saves fail as they do with no network, while pages can still load. Returns the function that ends it. */
async function dropSaves(page: Page): Promise<() => Promise<void>> {
  await page.route('**/api/documents/*', (route) =>
    route.request().method() === 'PUT' ? route.abort() : route.continue(),
  );
  return () => page.unroute('**/api/documents/*');
}

test.beforeEach(({ consoleErrors }) => consoleErrors.allow(/net::ERR_/));

test('saves to the document that was typed in, even when its tab is closed at once', async ({
  owner,
  page,
}) => {
  const [a, b] = [await owner.addDocument('A', 'a'), await owner.addDocument('B', 'b')];
  await owner.visit(a);
  await owner.append('1');
  await page.keyboard.press('Alt+w');
  await owner.row('B').click();
  await expect(owner.editor).toHaveText('b');
  await expect.poll(() => Promise.all([owner.read(a), owner.read(b)])).toEqual(['a1', 'b']);
});

test('keeps unsaved text through a reload, and saves what a closed browser tab left', async ({
  owner,
  page,
  context,
}) => {
  const [notes, other] = [await owner.addDocument('Notes', 'one'), await owner.addDocument('Other')];
  await dropSaves(page);
  await owner.visit(notes);
  await owner.append(' two');
  await page.reload();
  await expect(owner.editor).toHaveText('one two');
  await expect(owner.saveStatus).toHaveText('Not saved yet');
  await owner.append(' three');
  await page.close();

  await (await context.newPage()).goto(`/items/${other.id}`);
  await expect.poll(() => owner.read(notes)).toBe('one two three');
});

test('merges work done offline, past the token’s expiry, and catches up', async ({
  owner,
  join,
  page,
  context,
  consoleErrors,
}) => {
  const notes = await owner.addDocument('Notes', 'top\n\nbottom');
  const colleague = await join('editor');
  await owner.visit(notes);
  await expect(owner.editor).toBeVisible();

  await context.setOffline(true);
  await owner.append(' mine');
  await expect(page.getByRole('alert')).toContainText('Your edits are kept in this browser');
  await expect(page.getByTestId('connection')).toHaveText('Offline');
  await colleague.write(notes, 'top theirs\n\nbottom');
  await colleague.addDocument('Added meanwhile');
  await context.clearCookies({ name: /access/ });
  consoleErrors.allow(/401/);
  await context.setOffline(false);

  await expect(owner.saveStatus).toHaveText('Saved');
  await expect(owner.editor).toHaveText('top theirsbottom mine');
  await expect(owner.row('Added meanwhile')).toBeVisible();
  expect(await owner.read(notes)).toBe('top theirs\n\nbottom mine');
});

test('shows both sides of a true conflict', async ({ owner, page, consoleErrors }) => {
  const notes = await owner.addDocument('Notes', 'Due Monday');
  const resume = await dropSaves(page);
  await owner.visit(notes);
  await owner.editor.fill('Due Tuesday');
  await owner.write(notes, 'Due Friday');
  consoleErrors.allow(/409/);
  await resume();

  const passage = page.getByRole('group', { name: 'Passage 1' });
  await expect(passage).toContainText(/Due Tuesday.*Due Friday/s);
  await expectAccessible(page);
  await passage.getByLabel('Keep mine').check();
  await page.getByRole('button', { name: 'Save and continue' }).click();
  await expect.poll(() => owner.read(notes)).toBe('Due Tuesday');
});

test('never shows or saves one user’s draft for the next user of the browser', async ({
  owner,
  page,
  context,
  server,
}) => {
  const notes = await owner.addDocument('Notes', 'shared');
  const resume = await dropSaves(page);
  await owner.visit(notes);
  await owner.append(' private');
  await page.goto('about:blank');
  await resume();

  await context.clearCookies();
  const next = await Person.signUp(context, server.url, 'Next');
  const invite = { params: owner.params, body: { email: next.email, role: 'editor' } };
  const { token } = (await owner.api.post('/api/workspaces/:workspaceId/invites', invite)).data;
  next.workspaceId = (await next.api.post('/api/invites/accept', { body: { token } })).data.id;
  await next.visit(notes);
  await next.append('!');
  await expect.poll(() => owner.read(notes)).toBe('shared!');
});

test('asks before signing out over unsaved text, then leaves none behind', async ({ owner, page }) => {
  await dropSaves(page);
  await owner.visit(await owner.addDocument('Notes'));
  await owner.append('confidential');
  await owner.run('Sign out');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('confidential');
});

test('keeps text on show when its document is deleted under it', async ({ owner, page, consoleErrors }) => {
  const notes = await owner.addDocument('Notes');
  const resume = await dropSaves(page);
  await owner.visit(notes);
  await owner.append('my only copy');
  consoleErrors.allow(/404/);
  await owner.api.del('/api/items/:id', { params: { id: notes.id } });
  await resume();

  await expect(page.getByRole('alert')).toContainText('Your edits are not saved');
  await expect(owner.editor).toHaveText('my only copy');
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Text that could not be saved' })).toHaveValue(
    'my only copy',
  );
});
