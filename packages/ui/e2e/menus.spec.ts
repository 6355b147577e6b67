import { expect, type Locator, type Page } from '@playwright/test';
import { boxOf, pointIn, test, touch } from './stage.js';

const item = (page: Page, name: string): Locator => page.getByRole('menuitem', { name });

for (const [look, inward] of [
  ['light', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
] as const) {
  test(`reaches a submenu with arrows and typeahead (${look})`, async ({ page, show }) => {
    await show('menu/dropdown', look);
    const trigger = page.getByRole('button', { name: 'Document' });
    await trigger.press('Enter');
    await expect(item(page, 'Copy')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(item(page, 'Export')).toBeFocused();
    await page.keyboard.press(inward);
    await expect(item(page, 'Markdown')).toBeFocused();
    const isToTheLeft = (await boxOf(item(page, 'Zip'))).x < (await boxOf(item(page, 'Export'))).x;
    expect(isToTheLeft).toBe(look === 'rtl');
    await page.keyboard.press('z');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Exported as Zip')).toBeVisible();
    await expect(trigger).toBeFocused();
  });
}

test('leaves the page clickable after an item opens a dialog, again and again', async ({ page, show }) => {
  await show('menu/dropdown');
  const trigger = page.getByRole('button', { name: 'Document' });
  for (const button of ['Cancel', 'Close', 'Delete']) {
    await trigger.click();
    await item(page, 'Delete').click();
    await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused();
    await page.getByRole('button', { name: button }).click();
    await expect(trigger).toBeFocused();
  }
  await trigger.click();
  await item(page, 'Copy').click();
  await expect(page.getByText('Copied')).toBeVisible();
});

test('walks the menubar, and keeps checkbox and radio choices', async ({ page, show }) => {
  await show('menu/menubar');
  await item(page, 'File').press('ArrowDown');
  await expect(item(page, 'New')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.getByRole('menuitemcheckbox').click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await item(page, 'View').click();
  await expect(page.getByRole('menuitemcheckbox')).toBeChecked();
  await page.getByRole('menuitemradio', { name: 'Large' }).click();
  await expect(page.getByText('Quarterly plan')).toHaveClass(/font-bold text-xl/);
});

test('animates, unless reduced motion is asked for', async ({ page, show }) => {
  await show('menu/right-click');
  await page.getByText('Right-click').click({ button: 'right' });
  await expect(page.getByRole('menu')).toHaveCSS('animation-name', 'enter');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.getByRole('menu')).toHaveCSS('animation-name', 'none');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

  test('opens on a long press, and stays on the screen', async ({ page, show }) => {
    await show('menu/right-click');
    const lift = await touch(page, await pointIn(page.getByText('Right-click'), 0.97));
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
    await lift();
    await item(page, 'Copy link').tap();
    await expect(page.getByText('Link copied')).toBeVisible();
  });

  test('keeps a submenu on a narrow screen', async ({ page, show }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await show('menu/dropdown');
    await page.getByRole('button', { name: 'Document' }).tap();
    await item(page, 'Export').tap();
    await expect(item(page, 'Zip')).toBeInViewport({ ratio: 1 });
    await item(page, 'Zip').tap();
    await expect(page.getByText('Exported as Zip')).toBeVisible();
  });
});
