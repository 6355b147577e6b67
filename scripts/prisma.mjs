import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
const args = process.argv.slice(2);
const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_HIDE_UPDATE_MESSAGE: '1' };

// `generate` never runs the schema engine, yet downloads it unless this names some executable.
if (args[0] === 'generate') env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

const cwd = fileURLToPath(new URL('..', import.meta.url));
process.exit(spawnSync(process.execPath, [cli, ...args], { cwd, env, stdio: 'inherit' }).status ?? 1);
