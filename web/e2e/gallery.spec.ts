import { readFileSync } from 'node:fs';
import { components } from '../../packages/ui/examples/catalog';
import { expect, expectAccessible, test } from './fixtures';

const sourceOf = (path: string): string =>
  readFileSync(new URL(`../../packages/ui/examples/${path}.svelte`, import.meta.url), 'utf8');

test('shows a stranger every component with its examples, source, props and keys', async ({ page }) => {
  test.slow();
  await page.goto('/r');
  await expect(page).toHaveURL('/ui');
  await expect(page.getByRole('tab', { name: 'Budget' })).toBeVisible();
  await expectAccessible(page);

  for (const [name, { title, examples, props, keys }] of components) {
    await page.getByRole('navigation').getByRole('link', { name: title, exact: true }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page.locator('dt')).toHaveCount(props.length);
    await expect(page.locator('td:has(kbd)')).toHaveCount(keys.length);
    for (const [index, [file, label]] of Object.entries(examples).entries()) {
      await page.locator('summary').nth(index).click();
      const shown = page.getByRole('group', { name: `Source: ${label}` });
      await expect(shown).toHaveJSProperty('textContent', sourceOf(`${name}/${file}`).trimEnd());
    }
    await expect(page.locator('.preview .skeleton')).toHaveCount(0);
    await expect(page.locator('.preview').getByText('This could not be loaded')).toHaveCount(0);
    // The kit's own tests check each example. These two pages hold every part of the frame.
    if (name === 'dock' || name === 'field') await expectAccessible(page);
  }
});

test('switches theme and direction, and works on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/ui/no-such-part');
  await expect(page.getByText('There is no such component')).toBeVisible();
  await page.getByRole('button', { name: 'Dark' }).click();
  await page.getByRole('button', { name: 'Right to left' }).click();
  await expect(page.locator('html.dark')).toHaveAttribute('dir', 'rtl');

  await page.getByRole('button', { name: 'المكوّنات' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'Menus' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.locator('summary').first().click();
  await expect(page.locator('details pre')).toContainText('DropdownMenuTrigger');
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.getByRole('button', { name: 'Document' }).click();
  await page.getByRole('menuitem', { name: 'Copy' }).click();
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();
});

test('loads none of the gallery with a workspace', async ({ page, owner }) => {
  const bodies: Promise<string>[] = [];
  page.on('response', (response) => /\.(js|css)$/.test(response.url()) && bodies.push(response.text()));
  // Its words, the catalog, the index of examples, and a class that only the gallery uses.
  const marks = ['The components behind', 'Panes without tabs', 'dock-workspace', 'scroll-mt-20'];
  const loadedMarks = async (): Promise<string[]> => {
    const code = (await Promise.all(bodies.splice(0))).join();
    return marks.filter((mark) => code.includes(mark));
  };

  await page.goto(`/w/${owner.workspaceId}`);
  await expect(page.getByText('Connected')).toBeVisible();
  expect(await loadedMarks()).toEqual([]);

  await page.goto('/ui');
  await expect(page.getByRole('tab', { name: 'Budget' })).toBeVisible();
  expect(await loadedMarks()).toEqual(marks);
});
