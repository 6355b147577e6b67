export interface Instance {
  url: string;
  readonly pid: number;
  /** Stops the server and starts it again, on the same port and data. `meanwhile` runs while it is down. */
  restart(meanwhile?: () => Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

export function startInstance(settings?: Record<string, string>, main?: string): Promise<Instance>;
