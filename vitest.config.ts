import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ['scripts/test-postgres.ts'],
    projects: [
      { test: { name: 'packages', include: ['packages/*/{src,test}/**/*.test.ts'], ...timeouts } },
      { test: { name: 'scripts', include: ['scripts/*.test.ts'], ...timeouts } },
      { test: { name: 'web', include: ['web/src/**/*.test.ts'], ...timeouts } },
      {
        oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
        // Each file has an app and a database of its own, so files can share loaded modules.
        test: { name: 'api', include: ['api/{src,test}/**/*.test.ts'], isolate: false, ...timeouts },
      },
    ],
  },
});
