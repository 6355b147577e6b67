import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './free-port.mjs';
import { prepare } from './prepare.mjs';
import { exitOf, fail, root, spawnNode } from './run.mjs';

await prepare('--filter=@duckboard/api...', '--filter=@duckboard/web^...');
const registry = spawnNode([
  'packages/registry-build/bin/registry-build.js',
  'build',
  '--cwd=web',
  '--silent',
]);
if ((await exitOf(registry)) !== 0) fail('The component registry could not be built.');
if (existsSync(join(root, '.env'))) process.loadEnvFile(join(root, '.env'));

const port = process.env.PORT || '3000';
const apiPort = String(await freePort());
const installed = (path) => join(root, 'node_modules', path);

// Vite answers on PORT and passes /api on, so the browser sees one origin, as it does in production.
const watchers = [
  spawnNode([installed('typescript/bin/tsc'), '-p', 'api', '--noCheck', '--watch', '--preserveWatchOutput']),
  spawnNode(['packages/gen/bin/duck-gen.js', '--watch']),
  spawnNode(['--watch-path=api/dist', '--watch-preserve-output', 'api/dist/main.js'], {
    env: { PORT: apiPort, HOST: '127.0.0.1', PUBLIC_URL: `http://localhost:${port}` },
  }),
  spawnNode([installed('vite/bin/vite.js'), '--port', port, '--strictPort', '--clearScreen=false'], {
    cwd: join(root, 'web'),
    env: { API_ORIGIN: `http://127.0.0.1:${apiPort}` },
  }),
];

const stopAll = () => watchers.forEach((watcher) => watcher.kill());
process.on('SIGINT', stopAll).on('SIGTERM', stopAll);
for (const watcher of watchers) {
  watcher.once('exit', (code) => {
    process.exitCode ??= code ?? 0;
    stopAll();
  });
}
