import { randomBytes } from 'node:crypto';
import { onTestFinished, vi } from 'vitest';
import {
  createStrategyRegistry,
  createUploadStore,
  multipartStrategy,
  PostStrategy,
  type UploadStoreOptions,
} from '../src/index.js';
import { createApi } from './api.js';
import { sha256, TestServer } from './server.js';

export const PART = 100_000;

export const until = (assertion: () => unknown) => vi.waitFor(assertion, { timeout: 20_000, interval: 10 });

export function sample(size: number, name = 'data.bin') {
  const bytes = randomBytes(size);
  return { file: new File([bytes], name, { lastModified: 1 }), hash: sha256(bytes) };
}

export async function setUp() {
  const server = await new TestServer(PART).listen();
  onTestFinished(() => server.close());
  const api = createApi(server.url);

  /** Parts go one at a time unless asked, so that a test knows which have arrived. */
  function open({
    concurrency = 1,
    config,
    ...options
  }: Partial<UploadStoreOptions> & { concurrency?: number } = {}) {
    const store = createUploadStore({
      api,
      strategies: createStrategyRegistry([PostStrategy(), multipartStrategy({ concurrency })]),
      config: { autoStart: true, retryPolicy: ({ error }) => (error.retryable ? 1 : null), ...config },
      ...options,
    });
    onTestFinished(() => store.destroy());
    return {
      store,
      add: (file: File) =>
        store.dispatch({ type: 'addFiles', files: [file], purpose: 'file', meta: { folder: 'f1' } })[0]!,
      item: (localId: string) => store.getSnapshot().items.get(localId)!,
      outcome: async (localId: string) => (await store.waitFor([localId]))[0]!,
    };
  }

  /** Resolves when that part arrives, and leaves it unanswered. */
  const stallAt = (stalled: number) =>
    new Promise<void>((resolve) => {
      server.fault = (part) => {
        if (part !== stalled) return false;
        server.fault = undefined;
        resolve();
        return true;
      };
    });

  return { server, api, open, stallAt };
}
