import { defineConfig } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.mjs';

export default defineConfig({
  testDir: 'e2e',
  reporter: 'list',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, reducedMotion: 'reduce', screenshot: 'only-on-failure', actionTimeout: 15_000 },
});
