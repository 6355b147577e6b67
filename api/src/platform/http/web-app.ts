import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import sirv from 'sirv';
import { shippedPaths } from '../paths.js';

const INDEX = join(shippedPaths.web, 'index.html');

/** Serves the built web app for every path outside `/api`. */
export function serveWebApp(server: FastifyInstance): void {
  if (!existsSync(INDEX)) return;
  const serve = sirv(shippedPaths.web, {
    single: true,
    etag: true,
    brotli: true,
    gzip: true,
    setHeaders(response, path) {
      const hashed = path.startsWith('/_app/immutable/');
      response.setHeader('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
  server.addHook('onRequest', (request, reply, next) => {
    if (/^\/api(\/|\?|$)/.test(request.url) || !['GET', 'HEAD'].includes(request.method)) return next();
    for (const [name, value] of Object.entries(reply.getHeaders())) reply.raw.setHeader(name, value ?? '');
    serve(request.raw, reply.raw, next);
  });
}

/** Lets the content security policy allow the page's own start-up scripts, and no other inline script. */
export function inlineScriptHashes(): string[] {
  const page = existsSync(INDEX) ? readFileSync(INDEX, 'utf8') : '';
  return [...page.matchAll(/<script>(.*?)<\/script>/gs)].map(
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
}
