import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { StartupError } from '../errors/startup-error.js';

/**
 * Claims the folder for this process, and returns the function that lets it go.
 * The holder proves it is alive by answering on a port: a process id may have been reused.
 */
export async function lockDataDir(folder: string): Promise<() => void> {
  const file = join(folder, 'lock');
  const token = randomUUID();
  const server = createServer((socket) => socket.on('error', () => undefined).end(token));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const claim = `${(server.address() as AddressInfo).port} ${token} ${process.pid}`;

  try {
    mkdirSync(folder, { recursive: true, mode: 0o711 });
    while (!create(file, claim)) {
      const held = readFileSync(file, 'utf8');
      const [port, heldToken, pid] = held.split(' ');
      if (heldToken && (await answerOn(Number(port))) === heldToken) {
        throw new StartupError(`DATA_DIR ${folder} is in use by another Duckboard (process ${pid}).`);
      }
      if (readFileSync(file, 'utf8') === held) rmSync(file);
    }
  } catch (error) {
    server.close();
    if (error instanceof StartupError) throw error;
    throw new StartupError(`DATA_DIR ${folder} cannot be written: ${(error as Error).message}`);
  }

  return () => {
    rmSync(file, { force: true });
    server.close();
  };
}

function create(file: string, content: string): boolean {
  try {
    writeFileSync(file, content, { flag: 'wx', mode: 0o600 });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

async function answerOn(port: number): Promise<string> {
  try {
    return await text(connect({ port, host: '127.0.0.1', signal: AbortSignal.timeout(5000) }));
  } catch {
    return '';
  }
}
