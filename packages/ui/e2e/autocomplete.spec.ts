import { expect } from '@playwright/test';
import { test } from './stage.js';

const GHOST = '[data-suggestion]';

test('suggests only at the end of the text, and accepts as an edit that can be undone', async ({
  page,
  show,
}) => {
  await show('autocomplete/words');
  const clause = page.getByLabel('Clause');
  await clause.fill('Keep it CONF');
  await expect(page.getByText('Suggestion: idential')).toBeAttached();
  await clause.press('ArrowLeft');
  await expect(page.locator(GHOST)).toBeHidden();
  await clause.press('ArrowRight');
  await expect(clause).toHaveValue('Keep it CONF');
  await clause.press('ArrowRight');
  await expect(clause).toHaveValue('Keep it CONFidential');
  await clause.press('ControlOrMeta+z');
  await expect(clause).toHaveValue('Keep it CONF');
  await clause.press('Escape');
  await expect(page.locator(GHOST)).toBeHidden();
});

test('keeps the suggestion beside the caret in scrolled text', async ({ page, show }) => {
  await show('autocomplete/words');
  await page.getByLabel('Clause').fill('line\n'.repeat(20));
  await page.keyboard.type('jur');
  await expect(page.locator(GHOST)).toBeInViewport({ ratio: 0.9 });
});

test('accepts nothing while an input method is composing', async ({ page, show }) => {
  await show('autocomplete/words');
  const clause = page.getByLabel('Clause');
  await clause.focus();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'agr', selectionStart: 3, selectionEnd: 3 });
  await expect(page.locator(GHOST)).toHaveText('eement');
  await page.keyboard.press('ArrowRight');
  await expect(clause).toHaveValue('agr');
});

test('drops a slow suggestion that arrives after more typing', async ({ page, show }) => {
  await page.clock.install({ time: 0 });
  await show('autocomplete/async');
  await page.clock.pauseAt(60_000);
  const city = page.getByLabel('City');
  await city.pressSequentially('Cap');
  await page.clock.runFor(250);
  await expect(page.locator(GHOST)).toHaveText('e Town');
  await page.clock.runFor(1000);
  await expect(page.locator(GHOST)).toHaveText('e Town');
  await city.press('Tab');
  await expect(city).toHaveValue('Cape Town');
  await expect(city).toBeFocused();
});

test('accepts with the left arrow in right-to-left', async ({ page, show }) => {
  await show('autocomplete/words', 'rtl');
  await page.getByLabel('Clause').fill('اتف');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByLabel('Clause')).toHaveValue('اتفاقية');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('accepts a tapped suggestion', async ({ page, show }) => {
    await show('autocomplete/words');
    await page.getByLabel('Clause').fill('ind');
    await page.locator(GHOST).tap();
    await expect(page.getByLabel('Clause')).toHaveValue('indemnity');
  });
});
