import { isTemporary, type LiveEvent } from '@duckboard/client';

export type Connection = 'connecting' | 'live' | 'offline';

interface Listener {
  onevent(event: LiveEvent): void;
  /** Makes an ordinary call, which renews an expired token. A stream cannot say why it was refused; this can. */
  probe(): Promise<unknown>;
}

/** The server sends something at least every 20 seconds. */
const SILENCE_LIMIT_MS = 50_000;
const MAX_RETRY_MS = 10_000;
/** A browser has six connections to a host, so tabs that nobody is looking at give theirs back. */
const HIDDEN_LIMIT_MS = 3000;

/** A workspace's events, reconnecting as needed and catching up from the last one seen. */
export class LiveStream {
  connection = $state<Connection>('connecting');

  #source?: EventSource;
  #lastId?: string;
  #failures = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #hiddenTimer?: ReturnType<typeof setTimeout>;
  /** Raised by every drop, so that an attempt which was overtaken gives up. */
  #attempt = 0;
  readonly #url: string;
  readonly #listener: Listener;

  constructor(workspaceId: string, listener: Listener) {
    this.#url = `/api/workspaces/${workspaceId}/events`;
    this.#listener = listener;
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const stopped = new AbortController();
    const options = { signal: stopped.signal };
    addEventListener('online', () => void this.#reconnect(), options);
    addEventListener('offline', () => this.#retryLater(), options);
    document.addEventListener('visibilitychange', () => this.#followVisibility(), options);
    this.#connect();
    this.#followVisibility();
    return () => {
      stopped.abort();
      clearTimeout(this.#hiddenTimer);
      this.#drop();
    };
  }

  #followVisibility(): void {
    clearTimeout(this.#hiddenTimer);
    if (document.hidden) this.#hiddenTimer = setTimeout(() => this.#drop(), HIDDEN_LIMIT_MS);
    else if (!this.#source) void this.#reconnect();
  }

  #connect(): void {
    this.#source = new EventSource(this.#lastId ? `${this.#url}?after=${this.#lastId}` : this.#url);
    this.#source.onerror = () => this.#retryLater();
    this.#source.onmessage = ({ data, lastEventId }: MessageEvent<string>) => {
      // Whatever changed between the page's first reads and this first event would otherwise be missed.
      if (this.#lastId === undefined) this.#listener.onevent({ type: 'refresh' });
      this.#lastId = lastEventId;
      this.#failures = 0;
      this.connection = 'live';
      this.#after(SILENCE_LIMIT_MS, () => this.#retryLater());
      this.#listener.onevent(JSON.parse(data) as LiveEvent);
    };
    this.#after(SILENCE_LIMIT_MS, () => this.#retryLater());
  }

  async #reconnect(): Promise<void> {
    this.#drop();
    const attempt = this.#attempt;
    try {
      await this.#listener.probe();
      if (attempt === this.#attempt && !document.hidden) this.#connect();
    } catch (error) {
      if (attempt === this.#attempt && isTemporary(error)) this.#retryLater();
    }
  }

  #retryLater(): void {
    this.#drop();
    this.connection = this.#failures > 0 || !navigator.onLine ? 'offline' : 'connecting';
    const delay = Math.min(500 * 2 ** this.#failures++, MAX_RETRY_MS);
    this.#after(delay * (0.5 + Math.random() / 2), () => void this.#reconnect());
  }

  #after(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }

  #drop(): void {
    this.#attempt++;
    clearTimeout(this.#timer);
    this.#source?.close();
    this.#source = undefined;
  }
}
