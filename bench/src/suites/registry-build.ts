import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from '@duckboard/registry-build';
import { percentile, type Figure, type Suite } from '../report.js';
import { ScratchFolder } from '../scratch-folder.js';

const COMPONENTS = 2000;
const BIN = fileURLToPath(new URL('../../../packages/registry-build/bin/registry-build.js', import.meta.url));

const config = (count: number): string => `
import { defineConfig, uiRegistryPreset } from '@duckboard/registry-build';
const uis = Array.from({ length: ${count} }, (_, n) => ({ name: 'part-' + n, root_folder: 'part-' + n, type: 'registry:ui' }));
export default defineConfig({
  sources: { 'registry:ui': { path: 'src', packageName: '@acme/ui' } },
  registries: { uis },
  importMappings: { contentRewrites: [{ pattern: '@acme/classes', replacement: '@/lib/classes' }] },
  output: { dir: 'out' },
  extensions: uiRegistryPreset({ banner: false }),
});`;

const component = (n: number): string =>
  [
    "import { cn } from '@acme/classes';",
    ...Array.from(
      { length: 20 },
      (_, row) =>
        `export const Part${n}Row${row} = (props) => <div className={cn('flex gap-2', props.className)} />;`,
    ),
  ].join('\n');

interface Times {
  cold: number;
  warm: number;
}

/** Builds once, and returns how many files that wrote. */
type Run = (project: ScratchFolder) => Promise<number>;

/** Median seconds with no cache or output, and then with both. */
async function measure(count: number, rounds: number, run: Run): Promise<Times> {
  const project = registryOf(count);
  const timed = async (expected: number): Promise<number> => {
    const started = performance.now();
    assert.equal(await run(project), expected);
    return (performance.now() - started) / 1000;
  };
  const [cold, warm]: [number[], number[]] = [[], []];
  try {
    for (let round = 0; round < rounds; round++) {
      project.remove('out');
      cold.push(await timed(count + 2));
      warm.push(await timed(0));
    }
  } finally {
    project.remove();
  }
  return { cold: percentile(cold, 0.5), warm: percentile(warm, 0.5) };
}

function registryOf(count: number): ScratchFolder {
  const project = new ScratchFolder();
  project.write('registry-build.config.ts', config(count));
  for (let n = 0; n < count; n++) {
    project.write(`src/part-${n}/part-${n}.tsx`, component(n));
    project.write(`src/part-${n}/index.ts`, `export * from './part-${n}';\n`);
  }
  return project;
}

const call: Run = async ({ root }) => (await build({ cwd: root })).written.length;
const command: Run = async (project) => Number(/^(\d+) written/m.exec(project.run(BIN, 'build').stdout)?.[1]);

const suite: Suite = async () => {
  const called = await measure(COMPONENTS, 5, call);
  const small = await measure(COMPONENTS, 3, command);
  const large = await measure(COMPONENTS * 10, 1, command);
  const speedUp = (name: string, { cold, warm }: Times): Figure => ({
    name,
    value: `cold ${cold.toFixed(2)} s, warm ${warm.toFixed(2)} s, ${(cold / warm).toFixed(1)}x`,
    target: { aim: 'warm 3x faster', met: cold / warm >= 3 },
  });
  const growth = (key: keyof Times): Figure => ({
    name: `20,000 components: ${key} command`,
    value: `${(large[key] / small[key]).toFixed(1)}x the time of 2,000`,
    target: { aim: 'at most 10x', met: large[key] / small[key] <= 10 },
  });
  return [
    speedUp('2,000 components: build()', called),
    speedUp("2,000 components: command, with Node's start", small),
    speedUp("20,000 components: command, with Node's start", large),
    growth('cold'),
    growth('warm'),
  ];
};
export default suite;
