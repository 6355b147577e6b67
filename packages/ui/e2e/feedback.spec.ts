import { expect } from '@playwright/test';
import { test } from './stage.js';

test.describe('with the clock held', () => {
  test.beforeEach(async ({ page }) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
  });

  test('an endless toast that is updated to last 3 s leaves 3 s later', async ({ page, show }) => {
    await show('toast/feedback');
    await page.getByRole('button', { name: 'Start upload' }).click();
    await page.clock.runFor(60_000);
    await page.getByRole('button', { name: 'Finish upload' }).click();
    await page.clock.runFor(2999);
    await expect(page.getByText('Uploaded')).toBeVisible();
    await page.clock.runFor(1);
    await expect(page.getByText('Uploaded')).toBeHidden();
  });

  test('a toast’s time stops while it is hovered', async ({ page, show }) => {
    await show('toast/feedback');
    await page.getByRole('button', { name: 'Fail' }).click();
    await page.clock.runFor(4000);
    await page.getByRole('alert').hover();
    await page.clock.runFor(60_000);
    await page.mouse.move(0, 0);
    await page.clock.runFor(900);
    await expect(page.getByRole('alert')).toBeVisible();
    await page.clock.runFor(100);
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('a tooltip waits for its delay, and leaves a toggle’s state alone', async ({ page, show }) => {
    await show('tooltip/toggle');
    const toggle = page.getByRole('button', { name: 'Watch' });
    await toggle.hover();
    await page.clock.runFor(250);
    await expect(page.getByRole('tooltip')).toBeHidden();
    await page.clock.runFor(100);
    await expect(toggle).toHaveAccessibleDescription('Get an email when it changes');
    await toggle.click();
    await expect(toggle).toHaveAttribute('data-state', 'on');
    await expect(page.getByRole('tooltip')).toBeVisible();
  });
});

test('shows no more toasts than the limit, and reaches the newest with F8', async ({ page, show }) => {
  await show('toast/feedback');
  await page.getByRole('button', { name: 'Trash' }).click({ clickCount: 5 });
  await expect(page.locator('[aria-live=polite]').getByText('Moved to trash')).toHaveCount(3);
  await page.keyboard.press('F8');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Restored', { exact: true })).toBeVisible();
});

test('keeps a dialog and its values when a toast is closed', async ({ page, show }) => {
  await show('dialog/rename');
  await page.getByRole('button', { name: 'Rename' }).click();
  const name = page.getByRole('textbox', { name: 'Name' });
  await expect(name).toBeFocused();
  await name.fill('Budget');
  await name.press('Enter');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  await name.press('End');
  await page.keyboard.type(' 2\n');
  await expect(page.getByText('Renamed to Budget 2')).toBeVisible();
});

test('shows why a confirmation failed, and stays open', async ({ page, show }) => {
  await show('dialog/confirm');
  await page.getByRole('button', { name: 'Empty trash' }).click();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('alert')).toHaveText('Tick the box first.');
  await page.getByLabel('I understand').check();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('alertdialog')).toBeHidden();
});

test('names an icon button, and shows its tooltip on keyboard focus', async ({ page, show }) => {
  await show('icon-button/toolbar');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip')).toHaveText('Bold Ctrl+B');
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Bold' })).toHaveAttribute('aria-pressed', 'false');
});

test('ties a field’s error to its control, and binds each control', async ({ page, show }) => {
  await show('field/invite');
  await expect(page.getByLabel('Address')).toHaveAccessibleDescription('An address needs an @.');
  await page.getByLabel('Address').fill('sam@example.com');
  await page.getByLabel('Role').selectOption('Editor');
  await page.getByLabel('Send an email').uncheck();
  await expect(page.getByRole('button', { name: 'Add as editor' })).toBeEnabled();
});

test('changes tab by arrow, passing over a disabled one', async ({ page, show }) => {
  await show('tabs/settings');
  await page.getByRole('tab', { name: 'Members' }).press('ArrowLeft');
  await expect(page.getByRole('tabpanel')).toHaveText('This workspace has no groups yet.');
});
