import { execFileSync } from 'node:child_process';
import { join as joinPath } from 'node:path';
import { startInstance } from '../../scripts/instance.mjs';
import { agree, download, press, rowIn } from './controls';
import { expect, expectAccessible, test } from './fixtures';
import { Person } from './person';

test('reads, filters, verifies and exports a workspace’s log', async ({ owner, page, join }) => {
  const editor = await join('editor', 'Engineer');
  const plan = await owner.addDocument('Draft');
  await owner.api.patch('/api/items/:id', { params: { id: plan.id }, body: { name: 'Plan' } });
  await editor.addFolder('Notes');
  await expect(
    editor.api.get('/api/workspaces/:workspaceId/audit', { params: owner.params }),
  ).rejects.toMatchObject({ status: 403 });
  await owner.visit('audit');
  const entries = page.getByRole('list', { name: 'Entries' }).getByRole('button');
  await expect(entries).toContainText([
    'Engineer was refused access (Audit log: read)',
    'Engineer created Notes',
    'Owner renamed Draft to Plan',
    'Owner created Draft',
    'Engineer joined, invited by Owner',
    `Owner invited ${editor.email} as Editor`,
    'Owner created the workspace Acme',
  ]);
  await expect(page.getByText('7 entries', { exact: true })).toBeVisible();

  await entries.nth(2).click();
  await expectAccessible(page);
  await press(page, 'All about this');
  await expect(entries).toHaveCount(2);
  await page.getByLabel('Person').selectOption('Engineer');
  await press(page, 'Clear filters');
  await page.getByLabel('Action', { exact: true }).selectOption('Item created');
  await page.getByRole('combobox', { name: 'Dates' }).click();
  const today = page.getByRole('grid').locator('[aria-current=date]');
  await today.click();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Dates' })).toContainText('–');
  await expect(entries).toContainText(['Notes', 'Draft']);

  await press(page, 'Verify');
  await expect(page.getByText('The log is intact: 7 entries verified.')).toBeVisible();

  async function exported(name: string): ReturnType<typeof download> {
    await expect(page.getByRole('menu')).toHaveCount(0);
    await press(page, 'Export');
    return download(page.getByRole('menuitem', { name }));
  }
  expect((await exported('CSV')).text.trim().split('\r\n')).toHaveLength(3);
  const [checkpoint, key, log] = [
    await exported('Signed checkpoint'),
    await exported('Public key'),
    await exported('JSON Lines'),
  ];
  const cli = [joinPath(import.meta.dirname, '../../api/dist/main.js'), 'verify-audit', log.path];
  const verdict = execFileSync(process.execPath, [
    ...cli,
    '--key',
    key.path,
    '--checkpoint',
    checkpoint.path,
  ]);
  expect(String(verdict)).toMatch(/^Valid: 9 entries/);

  async function verifyAgainst(path: string): Promise<void> {
    await press(page, 'More checks');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('menuitem', { name: 'Verify against a checkpoint…' }).click(),
    ]);
    await chooser.setFiles(path);
  }
  await verifyAgainst(key.path);
  await expect(page.getByText('That file is not a checkpoint.')).toBeVisible();
  await verifyAgainst(checkpoint.path);
  await expect(page.getByText('It still holds everything up to the checkpoint')).toBeVisible();

  await owner.row('Plan').click();
  await owner.addDocument('Later');
  await owner.tab('Audit log').click();
  await expect(entries).toContainText(['Later', 'Notes', 'Draft']);

  // The API's own tests damage a real log. This is about what the reader is told.
  const result = { valid: false, entries: 3, brokenAt: 4, reason: 'changed' };
  await page.route('**/verify/progress', (route) =>
    route.fulfill({
      contentType: 'text/event-stream',
      body: `data: ${JSON.stringify({ entries: 3, total: 9, result })}\n\n`,
    }),
  );
  await press(page, 'Verify');
  await expect(page.getByText('The log has been tampered with. Entry 4 was changed.')).toBeVisible();
});

test('lets an administrator with no workspace manage accounts and read their log', async ({
  page,
  stranger,
}) => {
  const server = await startInstance({ SIGNUP: 'open' });
  try {
    await Person.signUp(page.context(), server.url, 'Operator');
    const user = await Person.signUp((await stranger()).context(), server.url, 'Analyst');
    await page.goto(`${server.url}/account`);
    await page.getByRole('link', { name: 'Administration' }).click();

    async function choose(action: string): Promise<void> {
      await press(page, 'Manage Analyst');
      await page.getByRole('menuitem', { name: action }).click();
    }
    await choose('Make a reset link');
    await expect(page.getByLabel('Reset link', { exact: true })).toHaveValue(/\/reset\/\w+/);
    await press(page, 'Done');
    await choose('Make administrator');
    await agree(page, 'Make administrator');
    await choose('Disable account');
    await agree(page, 'Disable account');
    await expect(rowIn(page, 'Users', 'Analyst')).toContainText(/Administrator.*Disabled/s);
    await expect(user.api.get('/api/account')).rejects.toMatchObject({ status: 401 });
    await expectAccessible(page);
    await choose('Delete account');
    await agree(page, 'Delete account');
    await expect(rowIn(page, 'Users', 'Analyst')).toHaveCount(0);

    await page.getByRole('tab', { name: 'Account events' }).click();
    await expect(page.getByRole('list', { name: 'Entries' }).getByRole('button')).toContainText([
      'Operator deleted the account of Analyst',
      'Operator disabled the account of Analyst',
      'Operator made Analyst an administrator',
    ]);
    await press(page, 'Verify');
    await expect(page.getByText('The log is intact')).toBeVisible();
    await expectAccessible(page);
    await page.goto('about:blank');
  } finally {
    await server.stop();
  }
});
