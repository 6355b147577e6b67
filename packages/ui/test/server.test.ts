import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { components as catalogued } from '../examples/catalog.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const files = readdirSync(pathOf('../examples'), { recursive: true, encoding: 'utf8' });
let vite: ViteDevServer;

beforeAll(async () => {
  vite = await createServer({
    root: pathOf('../e2e/stage'),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    ssr: { noExternal: ['bits-ui', 'runed', 'svelte-toolbelt', '@lucide/svelte'] },
  });
});
afterAll(() => vite.close());

async function renderOnServer(path: string): Promise<string> {
  const { render } = await vite.ssrLoadModule('svelte/server');
  const stage = await vite.ssrLoadModule('/stage.svelte');
  const example = await vite.ssrLoadModule(pathOf(path));
  return render(stage.default, { props: { examples: [example.default], dir: 'ltr' } }).body;
}

it.each(files.filter((file) => file.endsWith('.svelte')))('renders %s on the server', async (file) => {
  const html = await renderOnServer(`../examples/${file}`);
  expect(html.match(/data-example.*<\/main>/s)?.[0]).toMatch(/<\w+/);
});

it('renders the snippets and components of panes on the server', async () => {
  expect(await renderOnServer('../examples/pane-dock/studio.svelte')).toContain('12 passed');
  expect(await renderOnServer('../e2e/fixtures/pane-chrome.svelte')).toContain('Component Named');
});

it('does not show one request’s toast to the next', async () => {
  const { toast } = await vite.ssrLoadModule('@duckboard/ui/toast');
  toast({ title: 'For one user' });
  expect(await renderOnServer('../examples/toast/feedback.svelte')).not.toContain('For one user');
});

it('lists every component, and all its examples, in the catalog', () => {
  const components = readdirSync(pathOf('../src')).filter((name) => !name.includes('.'));
  expect([...catalogued.keys()].sort()).toEqual(components.sort());
  for (const [name, { examples }] of catalogued) {
    const listed = Object.keys(examples).map((file) => `${file}.svelte`);
    expect(listed).not.toEqual([]);
    expect(readdirSync(pathOf(`../examples/${name}`)).sort()).toEqual(['about.ts', ...listed].sort());
  }
});
