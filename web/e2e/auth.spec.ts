import type { Page } from '@playwright/test';
import { startInstance } from '../../scripts/instance.mjs';
import { expect, expectAccessible, PASSWORD, test } from './fixtures';
import { Person } from './person';
import { totp } from './totp';

async function signIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

test('signs in to the page that was asked for, and answers a wrong password with one request', async ({
  owner,
  stranger,
  consoleErrors,
}) => {
  const plan = await owner.addDocument('Plan', 'Ship it');
  const page = await stranger();
  const posts: string[] = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(new URL(request.url()).pathname));
  consoleErrors.allow(/401.*auth\/signin/);

  await page.goto(`/items/${plan.id}`);
  await signIn(page, owner.email, 'not the password');
  await expect(page.getByRole('alert')).toHaveText('The email address or the password is wrong.');
  expect(posts).toEqual(['/api/auth/signin']);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'العربية' }).click();
  await expect(page.getByRole('alert')).toHaveText('البريد الإلكتروني أو كلمة المرور غير صحيحة.');
  await page.getByRole('button', { name: 'English' }).click();

  await signIn(page, ` ${owner.email.toUpperCase()} `);
  await expect(page.getByRole('textbox', { name: 'Text of Plan' })).toHaveText('Ship it');
});

test('asks for the second factor', async ({ owner, stranger, consoleErrors }) => {
  const { secret } = (await owner.api.post('/api/auth/2fa/setup', { body: { password: PASSWORD } })).data;
  const { recoveryCodes } = (await owner.api.post('/api/auth/2fa/confirm', { body: { code: totp(secret) } }))
    .data;
  const page = await stranger();
  consoleErrors.allow(/401.*signin\/2fa/);

  await page.goto('/signin?next=//example.com');
  await signIn(page, owner.email);
  await page.getByLabel('Code').fill('000000');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('That code is wrong');
  await expectAccessible(page);
  await page.getByLabel('Code').fill(recoveryCodes[0]!);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`/w/${owner.workspaceId}`);
});

test('joins by invitation, then makes a second workspace and switches back', async ({
  owner,
  stranger,
  consoleErrors,
}) => {
  const body = { email: `invited-${owner.email}`, role: 'editor' };
  const { url } = (
    await owner.api.post('/api/workspaces/:workspaceId/invites', { params: owner.params, body })
  ).data;
  const page = await stranger();
  consoleErrors.allow(/400.*signup|404.*invites\/preview/);

  await page.goto(url);
  await page.getByLabel('Your name').fill('Newcomer');
  await page.getByLabel('Password').fill('short');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/at least 8 characters/);
  await expectAccessible(page);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Acme' }).click();
  await page.getByRole('menuitem', { name: 'New workspace' }).click();
  await page.getByLabel('Workspace name').fill('Side project');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Side project' }).click();
  await page.getByRole('menuitemradio', { name: 'Acme' }).click();
  await expect(page).toHaveURL(`/w/${owner.workspaceId}`);

  await page.goto(url);
  await expect(page.getByText('This invitation has expired, has been used, or was withdrawn.')).toBeVisible();
});

test('sets a new password from an administrator’s link', async ({ page }) => {
  const server = await startInstance({ SIGNUP: 'open' });
  try {
    const admin = await Person.signUp(page.context(), server.url, 'Administrator');
    const member = await Person.signUp(page.context(), server.url, 'Member');
    const { url } = (
      await admin.api.post('/api/instance/users/:userId/reset-link', { params: { userId: member.id } })
    ).data;
    await page.context().clearCookies();

    await page.goto(server.url);
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await expect(page.getByText('Ask its administrator for a reset link.')).toBeVisible();
    await page.goto(url);
    await page.getByLabel('New password').fill('walnut ferry compass');
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await signIn(page, member.email, 'walnut ferry compass');
    await expect(page.getByRole('heading', { name: 'New workspace' })).toBeVisible();
  } finally {
    await server.stop();
  }
});

test('keeps two tabs signed in through an expired token, and signs both out together', async ({
  owner,
  page,
  context,
  consoleErrors,
}) => {
  const [first, second] = [await owner.addDocument('First'), await owner.addDocument('Second')];
  await owner.visit(first);
  const other = await context.newPage();
  await other.goto(`/items/${second.id}`);
  const otherEditor = other.getByRole('textbox', { name: 'Text of Second' });
  await expect(otherEditor).toBeVisible();
  let refreshes = 0;
  context.on('request', (request) => request.url().endsWith('/auth/refresh') && refreshes++);
  consoleErrors.allow(/401/);

  await context.clearCookies({ name: /access/ });
  await Promise.all([owner.editor.fill('one'), otherEditor.fill('two')]);
  await expect.poll(() => Promise.all([owner.read(first), owner.read(second)])).toEqual(['one', 'two']);
  expect(refreshes).toBe(1);

  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  for (const each of [page, other])
    await expect(each.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});
