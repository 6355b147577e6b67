import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build as bundle, type Rolldown } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { componentIndexExtension, type RegistryBuildConfig, shadcnSvelteExtension } from '../src/index.js';
import { MODULES, Project } from './project.js';

const kit = {
  'ui/button/index.ts': "export { default as Button } from './button.svelte';",
  'ui/button/button.svelte': `<script>import { join } from '@acme/classes';</script><button class={join('a')}>Press</button>`,
  'ui/menu/menu.svelte': `<script>import { Button } from '../button/index.js'; import 'clsx';</script><Button />`,
  'ui/unused/unused.svelte': '',
  'lib/classes/index.ts': "export const join = (...names: string[]) => names.join(' ');",
  'examples/menu/menu-basic.svelte': '<p>First example</p>',
  'examples/menu/menu-wide.svelte': '<p>Second example</p>',
};

const glob = '**/*.{svelte,ts}';
const config: RegistryBuildConfig = {
  sources: {
    'registry:ui': { path: 'ui', glob },
    'registry:lib': { path: 'lib', glob },
    'registry:example': { path: 'examples', glob, indexStrategy: 'file' },
  },
  registries: {
    uis: ['button', 'menu', 'unused'].map((name) => ({ name, type: 'registry:ui' })),
    libs: [{ name: 'classes', type: 'registry:lib' }],
    examples: [{ name: 'menu', type: 'registry:example' }],
  },
  importMappings: { contentRewrites: [{ pattern: '@acme/classes', replacement: '$LIB$/classes/index.js' }] },
  output: { dir: 'out', registryDir: 'r', componentIndexFile: 'index.ts' },
  extensions: [
    shadcnSvelteExtension({ versions: { clsx: '^2.0.0', unused: '1' } }),
    componentIndexExtension({ framework: 'vite', excludeTypes: ['registry:ui', 'registry:lib'] }),
  ],
};

async function chunksOf(project: Project, input: string): Promise<Rolldown.OutputChunk[]> {
  const { output } = (await bundle({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [svelte({ configFile: false })],
    resolve: { alias: { $lib: project.path('src/lib') } },
    build: {
      write: false,
      rolldownOptions: { input: project.path(input), preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput;
  return output.filter((file) => file.type === 'chunk');
}

async function serve(files: Record<string, string>): Promise<string> {
  const server = createServer(({ url = '' }, response) => {
    const text = files[url.slice(1)];
    response.writeHead(text ? 200 : 404).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

it.each(['name', 'URL'])(
  'lets the shadcn-svelte CLI add an item by %s, with all that it imports',
  async (by) => {
    const registry = new Project(kit);
    await registry.build(config);
    const base = `${await serve(registry.contents('out'))}/r`;
    expect(registry.json('out/r/svelte/menu.json').dependencies).toEqual(['clsx@^2.0.0']);

    const app = new Project({
      'package.json': {
        type: 'module',
        devDependencies: { svelte: '^5.0.0', tailwindcss: '^4.0.0', clsx: '^2.0.0' },
      },
      'tsconfig.json': { compilerOptions: { paths: { $lib: ['./src/lib'], '$lib/*': ['./src/lib/*'] } } },
      'src/app.css': '',
      'components.json': {
        tailwind: { css: 'src/app.css', baseColor: 'neutral' },
        aliases: { components: '$lib/components', utils: '$lib/utils' },
        registry: base,
      },
    });
    const item = by === 'name' ? 'menu' : `${base}/svelte/menu.json`;
    const args = [join(MODULES, 'shadcn-svelte/dist/index.mjs'), 'add', item, '--yes', '--no-deps'];
    // A bare environment, so that no proxy or registry setting leads the CLI away from this server.
    await promisify(execFile)(process.execPath, args, { cwd: app.root, env: { PATH: process.env.PATH } });

    expect(Object.keys(app.contents('src/lib'))).toEqual([
      'classes/index.ts',
      'components/ui/button/button.svelte',
      'components/ui/button/index.ts',
      'components/ui/menu/menu.svelte',
    ]);
    const [entry] = await chunksOf(app, 'src/lib/components/ui/menu/menu.svelte');
    expect(entry!.code).toContain('Press');
  },
);

it('refuses items that import each other', async () => {
  const project = new Project({ ...kit, 'ui/button/back.ts': "import '../menu/menu.svelte';" });
  await expect(project.build(config)).rejects.toThrow('button -> menu -> button');
});

it('writes a vite index whose examples and sources each load on demand', async () => {
  const project = new Project(kit);
  await project.build(config);
  const chunks = await chunksOf(project, 'out/__ui_registry__/index.ts');
  expect(chunks.find(({ isEntry }) => isEntry)!.code).not.toMatch(/(First|Second) example/);
  const holders = chunks.filter(({ code }) => code.includes('First example'));
  expect(holders.map(({ isDynamicEntry }) => isDynamicEntry)).toEqual([true, true]);
  expect(holders.some(({ code }) => code.includes('Second example'))).toBe(false);
});
