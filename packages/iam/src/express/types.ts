import type { HttpRequest } from '../http/request.js';

// Only the parts of Express that are used, so that the package needs neither Express nor its types.

export interface ExpressRequest extends HttpRequest {
  path: string;
  body?: unknown;
  query?: unknown;
}

export interface ExpressResponse {
  status(code: number): { json(body: unknown): unknown };
}

export type Next = (error?: unknown) => void;

/** Generic, so that placing it in a route does not narrow the types that Express infers for the handler. */
export type Middleware<Request = ExpressRequest> = <Given extends Request>(
  request: Given,
  response: ExpressResponse,
  next: Next,
) => void | Promise<void>;
