import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkApp } from './packages/check-app.mjs';
import { checkLibrary } from './packages/check-library.mjs';
import { pack } from './packages/scratch-project.mjs';
import { libraries, manifestIn } from './libraries.mjs';
import { root } from './run.mjs';

// Installs what users would install, in empty folders outside the checkout, and runs it.
assert.deepEqual(
  manifestIn(root).dependencies,
  manifestIn(join(root, 'api')).dependencies,
  'The root package ships the API, so it must have the same dependencies.',
);

const tarballs = await pack();
const checks = {
  tarball: () => checkApp(tarballs.duckboard),
  git: () => checkApp(`git+${pathToFileURL(root).href}`),
  ...Object.fromEntries(
    libraries.map((library) => [library.manifest.name, () => checkLibrary(library, tarballs)]),
  ),
};

const asked = process.argv.slice(2);
const waiting = Object.entries(checks).filter(([name]) => asked.length === 0 || asked.includes(name));
await Promise.all([work(), work()]);

async function work() {
  while (waiting.length > 0) {
    const [name, check] = waiting.shift();
    try {
      await check();
      console.log(`ok    ${name}`);
    } catch (error) {
      console.error(`FAIL  ${name}\n${error.message}`);
      process.exitCode = 1;
    }
  }
}
