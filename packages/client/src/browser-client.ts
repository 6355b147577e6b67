import type { CreateAxiosDefaults, InternalAxiosRequestConfig } from 'axios';
import { createClient, type Client } from './client.js';
import { isProblem } from './problem.js';

export interface BrowserClientOptions extends CreateAxiosDefaults {
  /** Called when the server says that the session is over. Being offline or throttled never calls it. */
  onSignedOut?: () => void;
}

export interface BrowserClient extends Client {
  /**
   * Renews the cookies, for requests that do not go through this client, such as uploads and event streams.
   * Resolves to false when the session is over, and rejects when the server could not say.
   */
  refresh(): Promise<boolean>;
}

type Attempt = InternalAxiosRequestConfig & { sentAt?: number; isRetry?: boolean };

/** Names both the lock that tabs take turns on, and the stored time of the last refresh. */
const SHARED_KEY = 'duckboard.refreshedAt';

/** A client for pages on the API's origin. The tokens stay in httpOnly cookies. */
export function createBrowserClient({ onSignedOut, ...defaults }: BrowserClientOptions = {}): BrowserClient {
  const client = createClient(defaults);
  const lastRefresh = sharedTime();
  let refreshing: Promise<boolean> | undefined;

  async function refreshUnlessDoneSince(time: number): Promise<boolean> {
    if (lastRefresh.isAfter(time)) return true;
    try {
      await client.post('/api/auth/refresh', undefined, { timeout: 30_000 });
    } catch (error) {
      if (!isProblem(error) || error.response.status !== 401) throw error;
      onSignedOut?.();
      return false;
    }
    lastRefresh.setToNow();
    return true;
  }

  function refresh(staleAt: number): Promise<boolean> {
    refreshing ??= inTurn(() => refreshUnlessDoneSince(staleAt)).finally(() => (refreshing = undefined));
    return refreshing;
  }

  client.axios.interceptors.request.use((attempt: Attempt) => Object.assign(attempt, { sentAt: Date.now() }));
  client.axios.interceptors.response.use(undefined, async (error: unknown) => {
    if (!isProblem(error, 'AUTH_REQUIRED', 'SESSION_ENDED')) throw error;
    const attempt: Attempt = error.response.config;
    if (attempt.url === '/api/auth/refresh') throw error;
    if (error.response.data.code === 'SESSION_ENDED') onSignedOut?.();
    else if (!attempt.isRetry && (await refresh(attempt.sentAt ?? Date.now()))) {
      return client.axios.request({ ...attempt, isRetry: true } as Attempt);
    }
    throw error;
  });

  return { ...client, refresh: () => refresh(Date.now()) };
}

/** Web Locks need HTTPS or localhost. Without them tabs may refresh together, which the server tolerates. */
async function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks;
  return locks ? await locks.request(SHARED_KEY, task) : task();
}

/** A time that all tabs see, or only this one where storage is blocked. */
function sharedTime(): { isAfter(time: number): boolean; setToNow(): void } {
  let own = 0;
  const stored = (): number => {
    try {
      return Number(localStorage.getItem(SHARED_KEY));
    } catch {
      return 0;
    }
  };
  return {
    // A time in the future was written before the clock was set back.
    isAfter: (time) => [own, stored()].some((at) => at > time && at <= Date.now()),
    setToNow() {
      own = Date.now();
      try {
        localStorage.setItem(SHARED_KEY, String(own));
      } catch {
        // Each tab then refreshes for itself.
      }
    },
  };
}
