import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export type Look = 'light' | 'dark' | 'rtl';
export interface Point {
  x: number;
  y: number;
}

/** Any test fails if the page throws or logs an error or a warning. */
export const test = base.extend<{ show: (name: string, look?: Look) => Promise<void> }>({
  show: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()),
    );
    await use(async (name, look = 'light') => {
      await page.goto(`/?show=${name}&look=${look}`);
      await page.locator('main').waitFor();
    });
    expect(errors).toEqual([]);
  },
});

export async function expectAccessible(page: Page): Promise<void> {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  // Menus and tooltips are portalled to the body, outside any landmark, which is all that `region` objects to.
  const axe = new AxeBuilder({ page }).setLegacyMode().withTags(tags).disableRules('region');
  const { violations } = await axe.analyze();
  expect.soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export async function boxOf(locator: Locator): Promise<Point & { width: number; height: number }> {
  await locator.waitFor();
  return (await locator.boundingBox())!;
}

/** A point in an element, given as fractions of its size. */
export async function pointIn(locator: Locator, across = 0.5, down = 0.5): Promise<Point> {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width * across, y: y + height * down };
}

/** Presses and moves, leaving the button down. */
export async function hold(page: Page, from: Point, ...path: Point[]): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const { x, y } of path) await page.mouse.move(x, y, { steps: 3 });
}

export async function drag(page: Page, from: Point, ...path: Point[]): Promise<void> {
  await hold(page, from, ...path);
  await page.mouse.up();
}

/** Puts a finger down and moves it through the browser's real touch pipeline. The result lifts it. */
export async function touch(page: Page, from: Point, ...path: Point[]): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (const point of path)
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
  return () => session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
