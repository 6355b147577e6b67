import { expect, it } from 'vitest';
import { colorsExtension, componentsExtension, type RegistryBuildConfig } from '../src/index.js';
import { Project } from './project.js';

async function emitted(file: string, text: string | Buffer, more: RegistryBuildConfig = {}): Promise<string> {
  const project = new Project({ [`src/a/${file}`]: text });
  await project.build({
    sources: { 'registry:ui': { path: 'src', glob: '**/*' } },
    registries: { uis: [{ name: 'a', type: 'registry:ui' }] },
    stripVariables: ['meta'],
    output: { dir: '.' },
    extensions: [componentsExtension()],
    ...more,
  });
  return project.json('public/r/components/a.json').files[0].content;
}

it.each([
  ['a.ts', 'export const meta: Meta = {\n  a: `;${1}}`,\n}\nkeep();\n', 'keep();\n'],
  ['a.ts', 'const a = <T>(b: T) => b, meta = 2, metaData = 3;', 'const a = <T>(b: T) => b, metaData = 3;'],
  ['a.tsx', "let meta = <p>it's</p>;\r\nkeep();\r\n", 'keep();\r\n'],
  [
    'a.ts',
    'function f() {\n  const meta = 1;\n}\n// const meta = 2',
    'function f() {\n  const meta = 1;\n}\n// const meta = 2',
  ],
  [
    'a.svelte',
    '<script lang="ts" generics="T extends A<B>">\n  export const meta = 1;\n  let a = $state(0);\n</script>\nconst meta = 1;',
    '<script lang="ts" generics="T extends A<B>">\n  let a = $state(0);\n</script>\nconst meta = 1;',
  ],
  ['a.md', 'const meta = 1; résumé 한글', 'const meta = 1; résumé 한글'],
])('strips only top-level variables of that name from %s: %j', async (file, text, expected) => {
  expect(await emitted(file, text)).toBe(expected);
});

it('rewrites text literally and patterns with their groups, everywhere', async () => {
  const contentRewrites = [
    { pattern: 'a.b', replacement: "$LIB$'" },
    { pattern: /@old\/(\w+)/, replacement: '@new/$1' },
  ];
  const text = 'a.b axb a.b @old/x @old/y';
  expect(await emitted('a.ts', text, { importMappings: { contentRewrites } })).toBe(
    "$LIB$' axb $LIB$' @new/x @new/y",
  );
});

it.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16', (text: string) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('reads sources, data and configs in %s with a byte-order mark', async (_, encode) => {
  expect(await emitted('a.ts', encode("\uFEFF'é한'"))).toBe("'é한'");
  const project = new Project({
    'registry-build.config.ts': encode(
      "\uFEFFexport default { extends: 'base.json', output: { dir: '.' } };",
    ),
    'base.json': encode('\uFEFF{ "registries": { "uis": [{ "name": "é한", "type": "registry:ui" }] } }'),
  });
  await project.build({ extends: 'registry-build.config.ts', extensions: [componentsExtension()] });
  expect(project.json('public/r/components/é한.json').name).toBe('é한');
});

it('refuses data in a legacy encoding rather than guess', async () => {
  const project = new Project({ 'colors.json': Buffer.from('{ "café": 1 }', 'latin1') });
  await expect(project.build({ colors: { data: 'colors.json' }, output: { dir: '.' } })).rejects.toThrow(
    /colors\.json: .*not UTF-8/,
  );
});

it('refuses a file that is not text rather than damage it', async () => {
  await expect(emitted('a.png', Buffer.of(0x89, 0xff))).rejects.toThrow(/a\.png: It is not UTF-8/);
});

const data = {
  paper: { light: { ink: '#111', unused: '0' }, dark: { '--ink': '#eee' } },
  sea: { radius: '0', light: { ink: 'navy' } },
  spare: { light: {} },
};

it('writes the chosen themes and variables between the templates, the default first', async () => {
  const project = new Project();
  await project.build({
    themes: { data, names: ['sea', 'paper'], default: 'paper', cssVarKeys: ['ink'], defaultRadius: '4px' },
    cssTemplates: { baseStyles: '/* first */', baseLayerRules: '/* last */' },
    output: { dir: 'out', registryDir: '.' },
    extensions: [colorsExtension()],
  });
  expect(project.read('out/themes.css').replace(/\s+/g, ' ')).toBe(
    '/* first */ :root { --radius: 4px; --ink: #111; } .dark { --ink: #eee; } ' +
      '.theme-sea { --radius: 0; --ink: navy; } .theme-paper { --radius: 4px; --ink: #111; } ' +
      '.dark .theme-paper, .dark.theme-paper { --ink: #eee; } /* last */ ',
  );
  expect(Object.keys(project.contents('out/themes'))).toEqual(['paper.json', 'sea.json']);
  expect(project.json('out/colors/sea.json').css).toContain(':root {\n  --radius: 0;');
});

it('refuses a theme name that the data lacks', async () => {
  const extensions = [colorsExtension({ themes: { data, names: ['paper', 'toString'] } })];
  const building = new Project().build({ output: { dir: 'out' }, extensions });
  await expect(building).rejects.toMatchObject({ field: 'themes.names[1]' });
});
