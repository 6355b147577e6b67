import { createDuckQueryClient, type DuckQueryClient } from '@duckboard/query';
import type { CreateAxiosDefaults } from 'axios';
import type { ApiRoutes } from '../generated/index.js';
import { decodeProblem } from './problem.js';

export type Client = DuckQueryClient<ApiRoutes>;

export interface ClientOptions extends CreateAxiosDefaults {
  /** An API key or an access token, sent as `Authorization: Bearer`. */
  token?: string;
}

/** A client for scripts and servers. */
export function createClient({ token, ...defaults }: ClientOptions = {}): Client {
  const client = createDuckQueryClient<ApiRoutes>(defaults);
  if (token) client.axios.defaults.headers.common.Authorization = `Bearer ${token}`;
  client.axios.interceptors.response.use(undefined, decodeProblem);
  return client;
}
