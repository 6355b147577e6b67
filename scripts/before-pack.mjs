import { resolve, sep } from 'node:path';
import { exitOf, root, spawnNode } from './run.mjs';

// `prepare` is the one script that both `npm pack` and an install from git run. An install in the checkout needs no build.
const { npm_command: command, INIT_CWD: startedIn = '' } = process.env;
if (command === 'pack' || command === 'publish' || !(resolve(startedIn) + sep).startsWith(root)) {
  const options = ['--filter=@duckboard/api...', '--filter=@duckboard/web...', '--output-logs=errors-only'];
  // To stderr, since callers read the tarball's name from stdout.
  process.exit(
    await exitOf(spawnNode(['scripts/turbo.mjs', 'build', ...options], { stdio: ['ignore', 2, 2] })),
  );
}
