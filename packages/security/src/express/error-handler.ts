import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import { AuthenticationError, RateLimitError, SecurityError } from '../errors.js';

const INTERNAL = 'Something went wrong on the server.';

function present(error: unknown): { status: number; code: string; message: string } {
  if (error instanceof SecurityError) {
    return { status: error.status, code: error.code, message: error.status < 500 ? error.message : INTERNAL };
  }
  // Express's own refusals, such as of malformed JSON, keep their status. Their text may quote the request.
  const { status, expose } = (error ?? {}) as { status?: number; expose?: boolean };
  if (expose && status && status >= 400 && status < 500) {
    return { status, code: 'REQUEST_REFUSED', message: STATUS_CODES[status] ?? 'The request was refused.' };
  }
  return { status: 500, code: 'INTERNAL_ERROR', message: INTERNAL };
}

/** Answers `{ error: { code, message } }`. A server fault goes to `logger` (winston, pino, console) and never to the client. */
export function createErrorHandler(
  logger: { error(error: unknown): unknown } = console,
): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const { status, ...body } = present(error);
    if (status >= 500) logger.error(error);
    if (error instanceof RateLimitError) response.set('Retry-After', String(error.retryAfter));
    if (error instanceof AuthenticationError) response.set('WWW-Authenticate', 'Bearer');
    response.status(status).json({ error: body });
  };
}

/** Mount it last. */
export const securityErrorHandler: ErrorRequestHandler = createErrorHandler();
