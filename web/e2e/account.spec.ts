import { createClient } from '@duckboard/client';
import { agree, download, press, rowIn } from './controls';
import { expect, expectAccessible, PASSWORD, test } from './fixtures';
import { totp } from './totp';

test('changes the profile, signs a device out, and makes and revokes an API key', async ({
  owner,
  page,
  server,
  consoleErrors,
}) => {
  const clientWith = (token?: string) =>
    createClient({
      baseURL: server.url,
      token,
      proxy: false,
      headers: { 'User-Agent': 'Mozilla/5.0 (Windows NT 10.0) Firefox/140.0' },
    });
  const email = `new-${owner.email}`;
  consoleErrors.allow(/40\d.*account\/email/);
  await owner.visit('account');

  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Your name').fill('Renamed');
  await press(page, 'Save');
  await expect(page.getByRole('button', { name: 'Account', exact: true })).toHaveText('R');
  await page.getByLabel('Current password').fill('not it');
  await press(page, 'Change email');
  await expect(page.getByText('That is not your current password.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Current password').fill(PASSWORD);
  await press(page, 'Change email');
  await expect(page.getByLabel('Current password')).toBeEmpty();

  await owner.tab('Security').click();
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('walnut ferry compass');
  await press(page, 'Change password');
  await expect(page.getByText('Your password is changed')).toBeVisible();
  const signedIn = (
    await clientWith().post('/api/auth/signin', { body: { email, password: 'walnut ferry compass' } })
  ).data;

  await owner.tab('Devices').click();
  const laptop = rowIn(page, 'Devices', 'Firefox on Windows');
  await press(laptop, 'Sign out');
  await expect(laptop).toHaveCount(0);
  await expect(
    clientWith((signedIn as { accessToken: string }).accessToken).get('/api/account'),
  ).rejects.toMatchObject({ status: 401 });

  await owner.tab('API keys').click();
  await press(page, 'New API key');
  await page.getByLabel('Name', { exact: true }).fill('Backup');
  await page.getByRole('checkbox', { name: 'Members: Read' }).check();
  await expectAccessible(page);
  await press(page, 'Create');
  const script = clientWith(await page.getByLabel('Key', { exact: true }).inputValue());
  const listMembers = () => script.get('/api/workspaces/:workspaceId/members', { params: owner.params });
  await press(page, 'Done');
  await expect(rowIn(page, 'API keys', 'Backup')).toContainText('Never used');
  expect((await listMembers()).data.items).toMatchObject([{ name: 'Renamed' }]);
  await owner.tab('Devices').click();
  await owner.tab('API keys').click();
  await expect(rowIn(page, 'API keys', 'Backup')).toContainText('Last used');
  await press(page, '7 permissions');
  await expect(page.getByText('Folders, documents, and files: read and download')).toBeVisible();
  await page.keyboard.press('Escape');
  await press(page, 'Revoke');
  await agree(page, 'Revoke');
  await expect(listMembers()).rejects.toMatchObject({ status: 401 });
});

test('leads a member through 2FA when their workspace requires it, then renews the codes and turns it off', async ({
  owner,
  join,
  consoleErrors,
}) => {
  const member = await join('editor');
  const { page } = member;
  const { secret } = (await owner.api.post('/api/auth/2fa/setup', { body: { password: PASSWORD } })).data;
  await owner.api.post('/api/auth/2fa/confirm', { body: { code: totp(secret) } });
  await owner.visit('settings');
  await expect(owner.page.getByText('1 member has not set it up: Colleague')).toBeVisible();
  await Promise.all([
    owner.page.waitForResponse((response) => response.request().method() === 'PATCH'),
    owner.page.getByRole('switch').click(),
  ]);
  consoleErrors.allow(/403.*workspaces|40\d.*2fa\/confirm/);

  await page.goto('/');
  await page.getByRole('link', { name: 'Set up two-factor authentication' }).click();
  await press(page, 'Set up');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Current password').fill(PASSWORD);
  await press(page, 'Continue');
  await expect(dialog.getByRole('img', { name: 'QR code' })).toBeVisible();
  await dialog.getByLabel('Code', { exact: true }).fill('12345');
  await press(page, 'Turn on');
  await expect(dialog.getByRole('alert')).toContainText('That code is wrong');
  await expectAccessible(page);
  await dialog
    .getByLabel('Code', { exact: true })
    .fill(totp(await page.getByLabel('Or enter this key by hand').inputValue()));
  await press(page, 'Turn on');
  const codes = (await download(page.getByRole('button', { name: 'Download' }))).text.trim().split('\n');
  expect(codes).toHaveLength(10);
  await expect(dialog.getByRole('listitem')).toHaveText(codes);
  await press(page, 'I have saved them');
  await expect(page.getByText('10 recovery codes left')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Continue to “Acme”' }).click();

  async function prove(code: string): Promise<void> {
    await dialog.getByLabel('Current password').fill(PASSWORD);
    await dialog.getByLabel('Code', { exact: true }).fill(code);
    await page.keyboard.press('Enter');
  }
  await press(page, 'Account');
  await page.getByRole('menuitem', { name: 'Account settings' }).click();
  await member.tab('Security').click();
  await press(page, 'New recovery codes');
  await prove(codes[0]!);
  const renewed = await dialog.getByRole('listitem').first().innerText();
  await press(page, 'I have saved them');
  await press(page, 'Turn off');
  await prove(renewed);
  await expect(page.getByText('This workspace requires two-factor authentication.')).toBeVisible();
});
