import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Starts a Node script. No shell is involved, so a path may hold spaces. */
export function spawnNode(args, { env, ...options } = {}) {
  return spawn(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    ...options,
  });
}

/** Starts the npm that started us, or else the one on `PATH`. */
export function spawnNpm(args, { env, ...options } = {}) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) return spawnNode([cli, ...args], { env, ...options });
  const shell = process.platform === 'win32';
  return spawn('npm', args, {
    cwd: root,
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...env },
    ...options,
  });
}

/** Resolves to the child's exit code. A signal that ends us meanwhile ends the child first. */
export function exitOf(child) {
  const signals = ['SIGINT', 'SIGTERM'];
  let received;
  const forward = (signal) => child.kill((received = signal));
  for (const signal of signals) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('close', (code) => {
      for (const signal of signals) process.off(signal, forward);
      if (received) process.exit(received === 'SIGINT' ? 130 : 143);
      resolve(code ?? 1);
    });
  });
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
