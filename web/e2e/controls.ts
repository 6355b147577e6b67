import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';

/** The row of a named list that holds a text. */
export function rowIn(page: Page, list: string, text: string): Locator {
  return page.getByRole('list', { name: list, exact: true }).getByRole('listitem').filter({ hasText: text });
}

export function press(scope: Page | Locator, name: string): Promise<void> {
  return scope.getByRole('button', { name, exact: true }).click();
}

/** Says yes to the question on show, and waits until it has been carried out. */
export async function agree(page: Page, label: string): Promise<void> {
  await press(page.getByRole('alertdialog'), label);
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
}

/** Picks the 15th of next month in the calendar that a field opens. */
export async function pickNextMonth(field: Locator): Promise<void> {
  const page = field.page();
  await field.click();
  await press(page, 'Next month');
  await page.getByRole('grid').getByText('15', { exact: true }).click();
}

/** Presses a control, and returns the file that the browser saves. */
export async function download(control: Locator): Promise<{ path: string; text: string }> {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const path = await file.path();
  return { path, text: await readFile(path, 'utf8') };
}
