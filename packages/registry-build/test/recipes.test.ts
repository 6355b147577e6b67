import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { configFile, Project } from './project.js';

const BIN = fileURLToPath(new URL('../bin/registry-build.js', import.meta.url));
const CONFIG = 'registry-build.config.ts';

const docsSite = (extensions: string) => ({
  'ui/button/button.tsx':
    "import { cn } from '@old/pkg';\nexport const description = 'A; button';\nexport default cn;\n",
  'ui/button/index.ts': "export * from './button';\n",
  'ui/button/button.test.tsx': 'left out',
  'examples/button/button-demo.tsx': 'export default 1;\n',
  'examples/button/button-wide.tsx': 'export default 2;\n',
  [CONFIG]: configFile(`
    sources: {
      'registry:ui': { path: 'ui', packageName: '@acme/ui', referencePath: '/ui/src' },
      'registry:example': { path: 'examples', packageName: '@acme/unused', indexStrategy: 'file' },
    },
    registries: {
      uis: [{ name: 'button', root_folder: 'button', type: 'registry:ui', dependencies: ['clsx'], tailwind: { a: 1 } }],
      examples: [{ name: 'button', root_folder: 'button', type: 'registry:example', registryDependencies: ['button'] }],
    },
    importMappings: {
      contentRewrites: [{ pattern: '@old/pkg', replacement: '@new/pkg' }],
      packageMappings: { 'registry:example': '@acme/examples' },
    },
    stripVariables: ['description'],
    targetPaths: { 'registry:ui': 'components/ui', 'registry:example': 'components' },
    branding: { name: 'Acme' },
    output: { dir: 'out' },
    extensions: [${extensions}]`),
});

const cli = (project: Project, ...args: string[]) =>
  spawnSync(process.execPath, [BIN, '--cwd', project.root, ...args], { encoding: 'utf8' });

it('builds a docs site: index, payloads and a Next.js index', async () => {
  const project = new Project(
    docsSite(
      "rb.uiRegistryPreset({ componentIndex: { framework: 'nextjs', excludeTypes: ['registry:ui'], ssr: false } })",
    ),
  );
  await project.build();

  const index = project.json('out/public/r/index.json');
  expect(index.map(({ name }: any) => name)).toEqual(['button', 'button-demo', 'button-wide']);
  expect(index[0]).toEqual({
    name: 'button',
    type: 'registry:ui',
    root_folder: 'button',
    source: '/ui/src/button',
    dependencies: ['clsx'],
    tailwind: { a: 1 },
    files: [
      { path: 'button/button.tsx', type: 'registry:ui' },
      { path: 'button/index.ts', type: 'registry:ui' },
    ],
  });
  expect(project.json('out/public/r/components/button.json').files[0]).toEqual({
    path: 'button/button.tsx',
    type: 'registry:ui',
    target: 'components/ui/button/button.tsx',
    content: "import { cn } from '@new/pkg';\nexport default cn;\n",
  });
  const module = project.read('out/__ui_registry__/index.tsx');
  expect(module).toContain('dynamic(() => import("@acme/examples/button/button-demo"), { ssr: false })');
  expect(module).not.toContain('@acme/ui');
  expect(JSON.stringify(project.contents('out'))).not.toContain(project.root);
});

it('builds the Arch-style example, and names the package that has no recipe', async () => {
  const project = new Project();
  cpSync(fileURLToPath(new URL('../examples/arch-package-index', import.meta.url)), project.root, {
    recursive: true,
  });
  await project.build();

  expect(project.json('dist/repos/core.db.json')).toMatchObject([
    { name: 'libquack', pkgbuild: '/pkgbuilds/core/libquack/PKGBUILD' },
    { name: 'waddle', depends: ['libquack'] },
  ]);
  expect(project.json('dist/repos/extra.files.json')).toEqual({ pond: ['usr/bin/pond'] });
  expect(project.json('dist/search.json')[2]).toEqual({
    name: 'pond',
    repo: 'extra',
    terms: ['file', 'pond', 'pool', 'viewer'],
  });
  expect((await project.build()).written).toEqual([]);

  project.remove('pkgbuilds/core/waddle');
  await expect(project.build()).rejects.toMatchObject({
    file: project.path('data/packages.json'),
    field: '[1].name',
  });
});

it('writes a custom manifest from earlier outputs and artifacts', async () => {
  const project = new Project(
    docsSite(`rb.indexBuildExtension(), rb.componentsExtension(), {
      name: 'manifest',
      async run(api) {
        const manifest = { outputs: api.listOutputs().map(({ name }) => name), items: api.getArtifact('index').length };
        const path = api.getPath('registryDir') + '/manifest.json';
        await api.writeFile(path, JSON.stringify(manifest));
        api.registerOutput('manifest', path, { kind: 'custom' });
      },
    }`),
  );
  const { outputs } = await project.build();
  expect(project.json('out/public/r/manifest.json')).toEqual({ outputs: ['index', 'components'], items: 3 });
  expect(outputs.at(-1)).toMatchObject({ name: 'manifest', metadata: { kind: 'custom' } });
});

it('reads entries, colours and themes from data files', async () => {
  const project = new Project({
    'data/entries.json': { themes: [{ name: 'from-file', type: 'registry:theme' }] },
    'data/colors.ts': "export default { black: '#000' } as const;",
    'data/themes.json': { zinc: { light: { ink: '#111' }, dark: { ink: '#eee' } } },
    [CONFIG]: configFile(`
      registrySource: './data/entries.json',
      registries: { themes: [{ name: 'inline', type: 'registry:theme' }] },
      colors: { data: './data/colors.ts' },
      themes: { data: './data/themes.json' },
      output: { dir: '.' },
      extensions: rb.uiRegistryPreset()`),
  });
  await project.build();
  expect(project.json('public/r/index.json')).toMatchObject([{ name: 'from-file' }, { name: 'inline' }]);
  expect(project.json('public/r/colors/index.json')).toEqual({ black: '#000' });
  expect(project.json('public/r/themes/zinc.json').cssVars).toEqual({
    light: { ink: '#111' },
    dark: { ink: '#eee' },
  });
});

it('extends configs, each with paths of its own, and takes a shared base once', async () => {
  const project = new Project({
    'kit/src/card/card.svelte': 'card',
    'kit/base.ts': configFile(`
      sources: { 'registry:ui': { path: './src' } },
      registries: { uis: [{ name: 'card', type: 'registry:ui' }] },
      output: { dir: './unused', registryDir: 'r' },
      extensions: [rb.indexBuildExtension(), rb.colorsExtension()]`),
    'brand/themes.json': { brand: { light: { ink: 'red' } } },
    'brand/theme.json': { extends: '../kit/base.ts', themes: { data: './themes.json' } },
    [`site/${CONFIG}`]: configFile(`
      extends: ['../kit/base.ts', '../brand/theme.json'],
      sources: { 'registry:ui': { glob: '*.svelte' } },
      output: { dir: 'out' }`),
    'site/deep/inside/file': '',
  });
  const { extensions } = await project.build(undefined, { cwd: project.path('site/deep/inside') });
  expect(extensions.map(({ name }) => name)).toEqual(['index', 'colors']);
  expect(project.json('site/out/r/index.json')).toMatchObject([{ files: [{ path: 'card/card.svelte' }] }]);
  expect(project.read('site/out/r/themes.css')).toBe('.theme-brand {\n  --ink: red;\n}\n');
});

it('hands the component index to a custom generator', async () => {
  const project = new Project(
    docsSite('rb.componentIndexExtension({ generator: (items) => items.map((item) => item.name).join() })'),
  );
  await project.build();
  expect(project.contents('out')).toEqual({ '__ui_registry__/index.tsx': 'button,button-demo,button-wide' });
});

it('rebuilds only what changed from the command line', () => {
  const project = new Project(docsSite('rb.uiRegistryPreset()'));
  expect(cli(project, 'build', '--verbose').stdout).toMatch(
    /^Acme\n[^]*wrote .*button\.json[^]*5 written, 0 unchanged/,
  );
  expect(cli(project, 'build', '--silent')).toMatchObject({ status: 0, stdout: '', stderr: '' });

  project.write({ 'ui/button/index.ts': 'export {};' });
  const { stdout } = cli(
    project,
    'build',
    '--changed-only',
    '--changed',
    'ui/button/index.ts',
    'examples',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    written: [project.path('out/public/r/components/button.json')],
    unchanged: 4,
  });
});

it('exits 1 for a bad config and 2 for a bad command, without a stack', () => {
  const project = new Project({ 'other.json': { output: { dir: 1 } } });
  const { status, stdout, stderr } = cli(project, 'build', '--config', 'other.json', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).error).toMatchObject({ file: project.path('other.json'), field: 'output.dir' });
  expect(stderr).toMatch(/^registry-build: .*other\.json: output\.dir: .*\n$/);
  expect(cli(project, 'biuld').status).toBe(2);
});
