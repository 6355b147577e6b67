import { batch } from '@duckboard/state';
import type { UploadApi, UploadMeta, UploadResult } from './api.js';
import { runCommand, type Command } from './commands.js';
import { resolveConfig, type UploadConfig } from './config.js';
import { callSafely, Emitter, type UploadEvents } from './events.js';
import type { UploadItem } from './item.js';
import { Machine } from './machine.js';
import { waitFor, type Outcome } from './outcome.js';
import { persist, type Persistence } from './persistence.js';
import { Scheduler } from './scheduler.js';
import type { StrategyRegistry } from './strategy.js';
import { defaultTransport, type Transport } from './transport.js';

export interface UploadStoreOptions<Meta = UploadMeta, Result = UploadResult> {
  api: UploadApi<Meta, Result>;
  strategies: StrategyRegistry;
  config?: Partial<UploadConfig>;
  /** XMLHttpRequest where there is one, else fetch. */
  transport?: Transport;
  persistence?: Persistence;
}

export interface UploadSnapshot<Meta = UploadMeta, Result = UploadResult> {
  items: ReadonlyMap<string, Readonly<UploadItem<Meta, Result>>>;
}

type Listen<Events, Returned> = <Name extends keyof Events>(
  event: Name,
  listener: (payload: Events[Name]) => void,
) => Returned;

export interface UploadStore<Meta = UploadMeta, Result = UploadResult> {
  /** Returns the local ids of the items that the command added or addressed. */
  dispatch(command: Command<Meta>): string[];
  /** Immutable, and the same object until something changes. */
  getSnapshot(): UploadSnapshot<Meta, Result>;
  subscribe(listener: (snapshot: UploadSnapshot<Meta, Result>) => void): () => void;
  on: Listen<UploadEvents<UploadItem<Meta, Result>>, () => void>;
  off: Listen<UploadEvents<UploadItem<Meta, Result>>, void>;
  /** Resolves, in the order asked, once each has ended. A paused upload has not ended. */
  waitFor(localIds: readonly string[]): Promise<Outcome<Result>[]>;
  /** Resolves once persisted uploads are restored. */
  ready: Promise<void>;
  /** Stops all work for good. What is persisted stays, for the next store to resume. */
  destroy(): void;
}

export function createUploadStore<Meta = UploadMeta, Result = UploadResult>(
  options: UploadStoreOptions<Meta, Result>,
): UploadStore<Meta, Result> {
  const { api, strategies, transport = defaultTransport(), persistence } = options;
  const machine = new Machine();
  const engine = { machine, api, strategies, transport, config: resolveConfig(options.config) };
  const events = new Emitter(machine);
  const scheduler = new Scheduler(engine);

  const store: UploadStore<unknown, unknown> = {
    dispatch: (command) => batch(() => runCommand(engine, command)),
    getSnapshot: machine.snapshot.get,
    subscribe: (listener) => machine.snapshot.subscribe((snapshot) => callSafely(listener, snapshot)),
    on: events.on,
    off: events.off,
    waitFor: (localIds) => waitFor(machine, localIds),
    ready: persistence
      ? persist(machine, persistence, (error) => events.emit('persistenceError', error))
      : Promise.resolve(),
    destroy() {
      scheduler.stop();
      store.dispatch({ type: 'pauseAll' });
    },
  };
  // The engine only carries `meta` and `result` between the caller and its own API.
  return store as UploadStore<Meta, Result>;
}
