import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Binds `port` and lets it go again. Rejects when it is taken; 0 picks any free one. */
export async function freePort(port = 0, host = '127.0.0.1'): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}
