import { expect } from '@playwright/test';
import { boxOf, pointIn, test, touch } from './stage.js';

test('opens at the pointer, moves to another target, and runs an action', async ({ page, show }) => {
  await show('context-menu/files');
  const budget = page.getByRole('button', { name: 'Budget' });
  await budget.click({ button: 'right' });
  const pointer = await pointIn(budget);
  await expect
    .poll(async () => Math.abs((await boxOf(page.getByRole('menu'))).x - pointer.x))
    .toBeLessThan(3);

  await page.getByRole('button', { name: 'Plan' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Share' }).hover();
  await page.getByRole('menuitem', { name: 'Export' }).click();
  await expect(page.getByRole('status')).toHaveText('Exported Plan');
  await expect(page.getByRole('menu')).toHaveCount(0);

  await budget.click({ button: 'right' });
  await expect(page.getByRole('menu')).toBeFocused();
  await page.mouse.click(700, 500, { delay: 30 });
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('moves by wheel and by key, passing over what is disabled', async ({ page, show }) => {
  await show('context-menu/files');
  const plan = page.getByRole('button', { name: 'Plan' });
  await plan.click({ button: 'right' });
  await expect(page.getByRole('menu')).toBeFocused();
  for (const name of ['Rename', 'Share', 'Delete']) {
    await page.mouse.wheel(0, 100);
    await expect(page.getByRole('menuitem', { name })).toBeFocused();
  }
  await page.keyboard.press('Escape');
  await expect(plan).toBeFocused();

  await plan.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Renamed Plan');
  await expect(plan).toBeFocused();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('opens on a long press, which is not also a click', async ({ page, show }) => {
    await show('context-menu/files');
    const lift = await touch(page, await pointIn(page.getByRole('button', { name: 'Plan' })));
    await expect(page.getByRole('menu')).toBeVisible();
    await lift();
    await expect(page.getByRole('status')).toContainText('Right-click');
    await page.getByRole('menuitem', { name: 'Delete' }).tap();
    await expect(page.getByRole('status')).toHaveText('Deleted Plan');
  });
});
