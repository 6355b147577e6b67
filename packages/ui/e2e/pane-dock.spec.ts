import { expect, type Locator, type Page } from '@playwright/test';
import { boxOf, drag, hold, pointIn, test, touch } from './stage.js';

const panes = (page: Page): Locator => page.locator('.pane-dock__pane');
const editor = (page: Page): Locator => panes(page).filter({ has: page.getByLabel('Source') });
const logs = (page: Page): Locator => panes(page).filter({ hasText: 'Listening' });
const corner = (pane: Locator, name = 'top-end'): Locator => pane.locator(`[data-corner=${name}]`);

test('splits where a corner is dragged to, unless Escape cancels', async ({ page, show }) => {
  await show('pane-dock/studio');
  const { width } = await boxOf(editor(page));
  const path = [await pointIn(corner(editor(page))), await pointIn(editor(page), 0.6, 0.2)] as const;
  await hold(page, ...path);
  await expect(page.getByText('New pane')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(panes(page)).toHaveCount(3);

  await drag(page, ...path);
  expect((await boxOf(editor(page))).width / width).toBeCloseTo(0.6, 1);
  await page.getByRole('button', { name: 'Tests', exact: true }).click();
  await expect(page.getByText('12 passed')).toHaveCount(2);
});

test('moves a pane onto another, with its text', async ({ page, show }) => {
  await show('pane-dock/studio');
  await page.getByLabel('Source').fill('kept');
  await drag(page, await pointIn(corner(editor(page))), await pointIn(logs(page), 0.95));
  await expect(page.getByText('Editor moved')).toBeAttached();
  expect((await boxOf(editor(page))).x).toBeGreaterThan((await boxOf(logs(page))).x);
  await expect(page.getByLabel('Source')).toHaveValue('kept');
});

test('closes a pane that is resized below the minimum', async ({ page, show }) => {
  await show('pane-dock/studio');
  await hold(page, await pointIn(page.getByRole('separator').last()), await pointIn(logs(page), 0.5, 0.1));
  await expect(logs(page)).toHaveAttribute('data-gesture', 'closing');
  await page.mouse.up();
  await expect(page.getByText('Logs closed')).toBeAttached();
  await expect(panes(page)).toHaveCount(2);
});

test('splits, moves and closes by keyboard, mirrored in right-to-left', async ({ page, show }) => {
  await show('pane-dock/studio', 'rtl');
  await corner(editor(page)).press('Shift+ArrowLeft');
  expect((await boxOf(editor(page))).x).toBeLessThan(30);
  await page.keyboard.press('ArrowDown');
  await expect(panes(page)).toHaveCount(4);
  await page.keyboard.press('Delete');
  await expect(page.getByLabel('Source')).toHaveCount(0);
  await expect(page.locator('.pane-dock__grip:focus')).toHaveCount(1);
});

test('splits and closes through its api', async ({ page, show }) => {
  await show('pane-dock/studio');
  const { height } = await boxOf(editor(page));
  await page.getByLabel('Source').fill('kept');
  await page.getByRole('button', { name: 'Add a pane below' }).click();
  expect((await boxOf(editor(page))).height / height).toBeCloseTo(0.7, 1);
  await page.getByRole('button', { name: 'Close' }).click();
  expect((await boxOf(editor(page))).height).toBe(height);
  await expect(page.getByLabel('Source')).toHaveValue('kept');
});

test('renders a component, with the caller’s attributes and gap', async ({ page, show }) => {
  await show('fixtures/pane-chrome');
  await page.getByRole('button', { name: 'Named at top-end' }).press('Enter');
  await expect(page.getByTitle('Container').getByText('Component Named')).toBeVisible();
  await expect(page.getByRole('separator')).toHaveAccessibleName('Seam w');
  await expect(page.locator('.group')).toHaveCount(1);
  const [first, second] = [
    await boxOf(page.locator('.leaf').first()),
    await boxOf(page.locator('.leaf').last()),
  ];
  expect(second.x - first.x - first.width).toBe(12);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('splits from a corner', async ({ page, show }) => {
    await show('pane-dock/studio');
    const from = await pointIn(corner(editor(page), 'bottom-start'));
    await (
      await touch(page, from, { ...from, y: from.y - 50 }, { ...from, y: from.y - 150 })
    )();
    await expect(panes(page)).toHaveCount(4);
  });
});
