import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export async function residentMegabytes(pid: number): Promise<number> {
  return Number((await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)])).stdout) / 1024;
}

/** How far the process's resident memory rises, at most, during `work`. */
export async function memoryGrowth(pid: number, work: () => Promise<unknown>): Promise<number> {
  const before = await residentMegabytes(pid);
  let peak = before;
  const done = work().then(() => true);
  for (let ended = false; !ended;) {
    ended = await Promise.race([done, sleep(200, false)]);
    peak = Math.max(peak, await residentMegabytes(pid));
  }
  return peak - before;
}
