import type { Doc } from '../project/syntax.js';
import type { Shape } from '../shapes/shape.js';

export interface RequestBody {
  encoding: 'json' | 'form' | 'bytes';
  shape: Shape;
}

export interface RouteResponse {
  status: number;
  /** For `events`, the shape is that of each event's data. */
  encoding: 'json' | 'events';
  shape: Shape;
  contentType?: string;
}

export interface Route {
  method: string;
  path: string;
  controller: string;
  handler: string;
  doc?: Doc;
  body?: RequestBody;
  query?: Shape;
  params?: Shape;
  headers?: Shape;
  response: RouteResponse;
}
