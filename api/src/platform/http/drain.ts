import type { Server, ServerResponse } from 'node:http';
import type { INestApplication } from '@nestjs/common';

const DEADLINE_MS = 20_000;

/**
 * Returns the function that closes the app as soon as its requests in flight are answered.
 * `app.close()` alone would also wait for every kept-alive connection to time out.
 */
export function drainer(app: INestApplication): () => Promise<void> {
  const server = app.getHttpServer() as Server;
  let inFlight = 0;
  server.on('request', (_request, response: ServerResponse) => {
    inFlight++;
    response.once('close', () => inFlight--);
  });

  return async () => {
    const deadline = Date.now() + DEADLINE_MS;
    const watch = setInterval(() => {
      if (inFlight === 0 || Date.now() > deadline) server.closeAllConnections();
    }, 20);
    await app.close().finally(() => clearInterval(watch));
  };
}
