import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { startInstance, type Instance } from '../../scripts/instance.mjs';
import { Person } from './person';

export { expect };
export { PASSWORD, type Person } from './person';

/** Collects console errors and uncaught exceptions. Any that a test has not allowed fails it. */
class ConsoleErrors {
  #seen: string[] = [];
  #allowed: RegExp[] = [];

  watch(context: BrowserContext): void {
    context.on('weberror', (failure) => this.#seen.push(failure.error().stack ?? failure.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') this.#seen.push(`${message.text()} (${message.location().url})`);
    });
  }

  /** The browser logs every failed request, so a test that provokes one says so. */
  allow(pattern: RegExp): void {
    this.#allowed.push(pattern);
  }

  get unexpected(): string[] {
    return this.#seen.filter((text) => !this.#allowed.some((pattern) => pattern.test(text)));
  }
}

interface Fixtures {
  consoleErrors: ConsoleErrors;
  /** Owns a new, empty workspace, and is signed in on `page`. */
  owner: Person;
  /** Adds a member to the owner's workspace, with a browser of their own. */
  join: (role: string, name?: string) => Promise<Person>;
  /** A page in a browser where nobody is signed in. */
  stranger: () => Promise<Page>;
}

export const test = base.extend<Fixtures, { server: Instance }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startInstance({ SIGNUP: 'open', RATE_LIMIT_PER_MINUTE: '0' });
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  baseURL: ({ server }, use) => use(server.url),

  consoleErrors: [
    async ({ context }, use) => {
      const errors = new ConsoleErrors();
      errors.watch(context);
      await use(errors);
      expect(errors.unexpected, 'console errors').toEqual([]);
    },
    { auto: true },
  ],

  owner: async ({ page, server }, use) => {
    const owner = await Person.signUp(page.context(), server.url, 'Owner');
    owner.workspaceId = (await owner.api.post('/api/workspaces', { body: { name: 'Acme' } })).data.id;
    await use(owner);
  },

  stranger: async ({ browser, consoleErrors }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      consoleErrors.watch(context);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },

  join: ({ owner, stranger, server }, use) =>
    use(async (role, name = 'Colleague') => {
      const member = await Person.signUp((await stranger()).context(), server.url, name);
      const invite = { params: owner.params, body: { email: member.email, role } };
      const { token } = (await owner.api.post('/api/workspaces/:workspaceId/invites', invite)).data;
      member.workspaceId = (await member.api.post('/api/invites/accept', { body: { token } })).data.id;
      return member;
    }),
});

export async function expectAccessible(page: Page): Promise<void> {
  // Legacy mode stays within the page, where the default opens a second one for every check.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}
