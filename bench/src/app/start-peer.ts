import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Teardown } from '../../../api/src/platform/teardown.js';

/** A peer sends its port once it listens. */
export async function startPeer(
  file: string,
  environment: Record<string, string>,
  teardown: Teardown,
): Promise<string> {
  const child = fork(new URL(file, import.meta.url), {
    execArgv: [],
    env: { ...environment, NODE_ENV: 'production' },
  });
  teardown.add(() => child.kill());
  const [port] = (await once(child, 'message', { signal: AbortSignal.timeout(60_000) })) as [number];
  return `http://127.0.0.1:${port}`;
}
