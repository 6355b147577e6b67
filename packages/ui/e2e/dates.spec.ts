import { expect } from '@playwright/test';
import { test } from './stage.js';

test.use({ timezoneId: 'America/Santiago' });
test.beforeEach(({ page }) => page.clock.setFixedTime(new Date('2027-09-15T15:00Z')));

test('goes from 31 January to February, by button and by key', async ({ page, show }) => {
  await show('calendar/modes');
  const calendar = page.getByRole('region', { name: 'One day' });
  await calendar.getByRole('button', { name: 'Next month' }).click();
  await expect(calendar.getByRole('grid')).toHaveAccessibleName('February 2027');

  await calendar.getByRole('button', { name: 'February 28' }).press('ArrowRight');
  await expect(calendar.getByRole('button', { name: 'Monday, March 1,' })).toBeFocused();
  for (const key of ['End', 'Shift+PageDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(calendar.getByRole('gridcell', { selected: true })).toHaveAccessibleName(
    'Monday, March 13, 2028',
  );
});

test('selects a range backwards, and several days within bounds', async ({ page, show }) => {
  await show('calendar/modes');
  const range = page.getByRole('region', { name: 'A range' });
  await range.getByRole('button', { name: 'March 25' }).click();
  await range.getByRole('button', { name: 'March 23' }).click();
  await expect(range.getByRole('gridcell', { selected: true })).toHaveText(['23', '24', '25']);

  const may = page.getByRole('region', { name: 'Working days' });
  await may.getByRole('button', { name: 'May 12' }).click();
  await may.getByRole('button', { name: 'May 14' }).click();
  for (const key of ['ArrowRight', 'Space', 'PageDown']) await page.keyboard.press(key);
  await expect(may.getByRole('gridcell', { selected: true })).toHaveText(['4', '14']);
  await expect(may.getByRole('button', { name: 'May 31' })).toBeFocused();
  await expect(may.getByRole('button', { name: 'Next month' })).toBeDisabled();
});

test('mirrors the arrows in right-to-left', async ({ page, show }) => {
  await show('calendar/modes', 'rtl');
  await page.locator('[data-date="2027-01-31"]').press('ArrowLeft');
  await expect(page.locator('[data-date="2027-02-01"]')).toBeFocused();
});

test('shows each day once, on its weekday, in a month that skips a midnight', async ({ page, show }) => {
  await show('date-picker/fields');
  await page.getByLabel('Due').press('Enter');
  await expect(page.getByRole('button', { name: 'September 15' })).toBeFocused();
  const days = Array.from({ length: 30 }, (_, index) => String(index + 1));
  await expect(page.locator('[data-date^="2027-09"]')).toHaveText(days);
  await expect(page.locator('td:first-child [data-date^="2027-09"]')).toHaveText(['5', '12', '19', '26']);

  await page.getByRole('button', { name: 'September 5' }).click();
  await expect(page.getByLabel('Due')).toHaveText('Sep 5, 2027');
  await expect(page.getByLabel('Due')).toBeFocused();
});

test('picks a date with a time, and clears it', async ({ page, show }) => {
  await show('date-picker/fields');
  const field = page.getByLabel('Link expires');
  await field.click();
  await expect(page.getByRole('button', { name: 'September 14' })).toBeDisabled();
  await page.getByRole('button', { name: 'September 20' }).click();
  await expect(field).toHaveText(/Sep 20, 2027.*11:59\sPM/);
  await page.getByRole('spinbutton', { name: 'Hour' }).click();
  await page.keyboard.type('930a');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(field).toHaveText(/Sep 20, 2027.*9:30\sAM/);
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(field).toHaveText('Never');
});

test('works inside a dialog, where Escape closes only the calendar', async ({ page, show }) => {
  await show('fixtures/date-in-dialog');
  await page.getByRole('button', { name: 'Share' }).click();
  const field = page.getByLabel('Expires');
  await field.click();
  await expect(page.getByRole('button', { name: 'September 15' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('grid')).toBeHidden();
  await field.click();
  await page.getByRole('button', { name: 'September 30' }).click();
  await expect(field).toHaveText('Sep 30, 2027');
  await expect(field).toBeFocused();
});

test('steps and types times, within steps and bounds', async ({ page, show }) => {
  await show('time-picker/clocks');
  const reminder = page.getByRole('group', { name: 'Reminder' }).getByRole('spinbutton');
  await reminder.first().press('ArrowUp');
  await expect(reminder.last()).toHaveAttribute('aria-valuetext', 'PM');
  await reminder.last().click();
  await expect(page.getByText('Hour 0 of the day')).toBeVisible();
  await expect(reminder.first()).toHaveValue('12');

  const meeting = page.getByRole('group', { name: 'Meeting' }).getByRole('spinbutton');
  await meeting.first().pressSequentially('x1٤');
  await expect(meeting.first()).toHaveValue('14');
  await page.keyboard.press('ArrowUp');
  await expect(meeting.last()).toHaveValue('30');
  await meeting.first().pressSequentially('22');
  await expect(meeting.first()).toHaveValue('17');
  await expect(meeting.last()).toHaveValue('00');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('picks a range, and forgets half of one', async ({ page, show }) => {
    await show('date-picker/fields');
    const field = page.getByLabel('Period');
    await field.tap();
    await page.getByRole('button', { name: 'September 2,' }).tap();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(field).toHaveText('All time');

    await field.tap();
    await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: 'September 6' }).tap();
    await page.getByRole('button', { name: 'September 10' }).tap();
    await expect(field).toHaveText(/Sep 6\s–\s10, 2027/);
  });
});
