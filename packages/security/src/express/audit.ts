import type { Request, RequestHandler, Response } from 'express';
import { z } from 'zod';
import { DEFAULT_SENSITIVE_FIELDS, redact } from '../audit/redact.js';
import { sealEntry, type ChainLink } from '../audit/seal.js';
import type { AuditEntry, AuditStorageAdapter } from '../audit/storage.js';
import { takeTurns } from '../audit/turns.js';
import { parseConfig, secretSchema } from '../config.js';
import { generateId } from '../crypto.js';

export interface AuditOptions {
  storage: AuditStorageAdapter;
  /** On by default when there is a secret. */
  hmacEnabled?: boolean;
  hmacSecret?: string;
  /** Redacted as well as the default fields. */
  sensitiveFields?: string[];
  /** POST, PUT, PATCH and DELETE by default. */
  methods?: string[];
  /** Hears of an entry that could not be stored. The default writes to standard error. */
  onError?(error: unknown): void;
}

/** `flush` waits for the entries of the requests that have ended. Call it before the process exits. */
export type AuditMiddleware = RequestHandler & { flush(): Promise<void> };

const CLIENT_CLOSED_REQUEST = 499;

const schema = z
  .object({
    storage: z.object({ append: z.function(), getLastEntry: z.function() }),
    hmacEnabled: z.boolean().optional(),
    hmacSecret: secretSchema.optional(),
    sensitiveFields: z.array(z.string().min(1)).default([]),
    methods: z.array(z.string().toUpperCase()).default(['POST', 'PUT', 'PATCH', 'DELETE']),
  })
  .refine(({ hmacEnabled, hmacSecret }) => !hmacEnabled || hmacSecret, {
    path: ['hmacSecret'],
    message: 'is needed when hmacEnabled is true',
  });

/** Two middlewares on one storage must take turns too, or the chain would fork. */
const writers = new WeakMap<AuditStorageAdapter, ReturnType<typeof takeTurns>>();

function describe(
  request: Request,
  response: Response,
  ip: string | null,
): Omit<AuditEntry, keyof ChainLink | 'body'> {
  return {
    id: generateId(),
    timestamp: new Date().toISOString(),
    userId: request.user?.userId ?? null,
    role: request.user?.role ?? null,
    ip,
    method: request.method,
    // A query string often holds a token.
    route: request.originalUrl.replace(/\?.*/s, ''),
    statusCode: response.writableEnded ? response.statusCode : CLIENT_CLOSED_REQUEST,
  };
}

/** Appends one sealed entry when each state-changing request ends, however it ends. */
export function createAuditMiddleware(options: AuditOptions): AuditMiddleware {
  const config = parseConfig('createAuditMiddleware', schema, options);
  const { storage, onError = (error) => console.error('An audit entry could not be stored.', error) } =
    options;
  const hmacSecret = config.hmacEnabled === false ? undefined : config.hmacSecret;
  const fields = [...DEFAULT_SENSITIVE_FIELDS, ...config.sensitiveFields];
  const inTurn = writers.get(storage) ?? takeTurns();
  writers.set(storage, inTurn);

  const middleware: RequestHandler = (request, response, next) => {
    if (!config.methods.includes(request.method)) return next();
    // A closed socket no longer knows its address.
    const ip = request.ip ?? null;
    response.once('close', () => {
      const body: unknown = request.body ?? null;
      // Plain text has no keys by which to find its secrets.
      const kept = typeof body === 'string' ? `[${body.length} characters]` : redact(body, fields);
      const content = { ...describe(request, response, ip), body: kept };
      inTurn(async () => storage.append(sealEntry(content, await storage.getLastEntry(), hmacSecret))).catch(
        onError,
      );
    });
    next();
  };
  return Object.assign(middleware, { flush: () => inTurn(() => Promise.resolve()) });
}
