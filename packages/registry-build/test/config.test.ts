import { readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import {
  type Extension,
  indexBuildExtension,
  mergeRegistryBuildConfigs,
  uiRegistryPreset,
} from '../src/index.js';
import { type Files, Project } from './project.js';

const ui = (name: string, more = {}) => ({ name, type: 'registry:ui', root_folder: 'a', ...more });
const sources = { 'registry:ui': { path: 'src' } };

it.each<[string, Files, string, string | undefined]>([
  ['an unknown field', { 'base.json': { output: { dri: 'x' } } }, 'base.json', 'output.dri'],
  [
    'a wrong value',
    { 'base.json': { performance: { parallelism: 0 } } },
    'base.json',
    'performance.parallelism',
  ],
  ['a wrong item type', { 'base.json': { sources: { ui: { path: 'src' } } } }, 'base.json', 'sources.ui'],
  [
    'an extension that cannot run',
    { 'base.json': { extensions: [{ name: 'x' }] } },
    'base.json',
    'extensions[0].run',
  ],
  ['a file that does not parse', { 'base.json': '{' }, 'base.json', undefined],
  ['a missing base', { 'base.json': { extends: ['gone.json'] } }, 'base.json', 'extends[0]'],
  [
    'a cycle',
    { 'base.json': { extends: 'b.json' }, 'b.json': { extends: 'base.json' } },
    'b.json',
    'extends[0]',
  ],
  [
    'a missing source',
    { 'base.json': { sources: { 'registry:ui': { path: 'gone' } } } },
    'base.json',
    'sources.registry:ui.path',
  ],
  [
    'a missing data file',
    { 'base.json': { collections: { a: { data: 'gone.json' } } } },
    'base.json',
    'collections.a.data',
  ],
  [
    'a missing collection source',
    { 'base.json': { collections: { a: { sources: { s: { path: 'gone' } } } } } },
    'base.json',
    'collections.a.sources.s.path',
  ],
  [
    'a missing folder',
    { 'base.json': { sources, registries: { uis: [ui('a', { root_folder: 'gone' })] } } },
    'base.json',
    'registries.uis[0].root_folder',
  ],
  [
    'a missing file',
    { 'base.json': { sources, registries: { uis: [ui('a', { files: [{ path: 'gone' }] })] } } },
    'base.json',
    'registries.uis[0].files[0].path',
  ],
  [
    'a type with no source',
    { 'base.json': { registries: { uis: [ui('a')] } } },
    'base.json',
    'registries.uis[0].type',
  ],
  [
    'an undeclared type',
    { 'base.json': { sources, schema: { itemTypes: [] }, registries: { uis: [ui('a')] } } },
    'base.json',
    'registries.uis[0].type',
  ],
  [
    'a duplicate name',
    { 'base.json': { sources, registries: { x: [ui('a')], y: [ui('b'), ui('A')] } } },
    'base.json',
    'registries.y[1].name',
  ],
  [
    'a name that is a path',
    { 'base.json': { sources, registries: { uis: [ui('../a')] } } },
    'base.json',
    'registries.uis[0].name',
  ],
  [
    'a folder outside its source',
    { 'base.json': { sources, registries: { uis: [ui('a', { root_folder: 'a/../..' })] } } },
    'base.json',
    'registries.uis[0].root_folder',
  ],
  [
    'an unknown dependency',
    { 'base.json': { sources, registries: { uis: [ui('a', { registryDependencies: ['b'] })] } } },
    'base.json',
    'registries.uis[0].registryDependencies[0]',
  ],
  [
    'a bad entry in a data file',
    { 'base.json': { registrySource: 'e.json' }, 'e.json': { uis: [{ name: 'a' }] } },
    'e.json',
    'uis[0].type',
  ],
  [
    'a theme value that ends its rule',
    { 'base.json': { themes: { data: 't.json' } }, 't.json': { a: { light: { ink: 'red; }' } } } },
    't.json',
    'a.light.ink',
  ],
])('names the file and the field of %s, and writes nothing', async (_name, files, file, field) => {
  const project = new Project({ 'src/a/a.ts': '', ...files });
  const config = { extends: 'base.json', output: { dir: 'out' }, extensions: uiRegistryPreset() };
  const error = await project.build(config).catch((error) => error);
  expect(error).toMatchObject({ name: 'RegistryBuildError', file: project.path(file), field });
  expect(error.message).toContain([project.path(file), field].filter(Boolean).join(': '));
  expect(readdirSync(project.root)).not.toContain('out');
});

it('refuses two files that would give one name', async () => {
  const project = new Project({ 'src/a/demo.ts': '', 'src/a/more/demo.ts': '' });
  const building = project.build({
    sources: { 'registry:ui': { path: 'src', indexStrategy: 'file' } },
    registries: { uis: [{ name: 'a', type: 'registry:ui' }] },
    output: { dir: 'out' },
    extensions: [indexBuildExtension()],
  });
  await expect(building).rejects.toThrow('"demo" is a duplicate');
});

it('needs an output folder, and does nothing without extensions', async () => {
  const project = new Project();
  await expect(project.build({})).rejects.toMatchObject({ field: 'output.dir' });
  expect(await project.build({ output: { dir: 'out' } })).toMatchObject({ extensions: [], written: [] });
  expect(readdirSync(project.root)).toEqual(['node_modules']);
});

it.each(['ts', 'mjs', 'cjs'])('sees an edit to a .%s config within one process', async (ending) => {
  const project = new Project();
  for (const name of ['first', 'second']) {
    const config = `{ output: { dir: 'out' }, extensions: [{ name: '${name}', run() {} }] }`;
    const head = ending === 'cjs' ? 'module.exports =' : 'export default';
    project.write({ [`registry-build.config.${ending}`]: `${head} ${config};` });
    expect((await project.build()).extensions).toMatchObject([{ name }]);
  }
});

it('merges objects, joins lists, and lets later data replace a list', () => {
  const base = {
    extends: 'a.ts',
    output: { dir: 'a', registryDir: 'r' },
    stripVariables: ['x', 'y'],
    collections: { p: { data: [1], metadata: { order: ['core'], kept: true } } },
  };
  const before = structuredClone(base);
  expect(
    mergeRegistryBuildConfigs(base, {
      extends: ['b.ts'],
      output: { dir: 'b', registryDir: undefined },
      stripVariables: ['y', 'z'],
      collections: { p: { data: [2], metadata: { order: ['extra'] } } },
    }),
  ).toEqual({
    extends: ['a.ts', 'b.ts'],
    output: { dir: 'b', registryDir: 'r' },
    stripVariables: ['x', 'y', 'z'],
    collections: { p: { data: [2], metadata: { order: ['extra'], kept: true } } },
  });
  expect(base).toEqual(before);
});

it('runs beforeBuild first, and passes artifacts along', async () => {
  const step = (name: string, stage?: Extension['stage']): Extension => ({
    name,
    stage,
    run(api) {
      api.setArtifact('trail', `${api.getArtifact('trail') ?? ''}${name}`);
      return { name: api.getArtifact<string>('trail') };
    },
  });
  const extensions = [step('b'), step('a', 'beforeBuild'), step('c', 'afterBuild')];
  const report = await new Project().build({ output: { dir: 'out' }, extensions });
  expect(report.extensions.map(({ name }) => name)).toEqual(['a', 'ab', 'abc']);
});

it('keeps no more tasks under way than parallelism allows', async () => {
  let [active, most] = [0, 0];
  const run: Extension['run'] = async (api) => {
    const doubled = await api.map([1, 2, 3, 4, 5, 6, 7], async (number) => {
      most = Math.max(most, ++active);
      await setImmediate();
      active--;
      return number * 2;
    });
    expect(doubled).toEqual([2, 4, 6, 8, 10, 12, 14]);
  };
  await new Project().build({
    output: { dir: 'out' },
    performance: { parallelism: 3 },
    extensions: [{ name: 'x', run }],
  });
  expect(most).toBe(3);
});
