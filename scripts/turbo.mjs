import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { exitOf, spawnNode } from './run.mjs';

const cli = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const options = ['--ui=stream', '--cache=local:rw', `--concurrency=${Math.max(2, availableParallelism())}`];
const env = { TURBO_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_MESSAGE_DISABLED: '1', DO_NOT_TRACK: '1' };

process.exit(await exitOf(spawnNode([cli, 'run', ...options, ...process.argv.slice(2)], { env })));
